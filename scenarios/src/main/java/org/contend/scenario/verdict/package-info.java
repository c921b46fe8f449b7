/** Published figures beside ours, each with its verdict, as results hold them. */
@NullMarked
package org.contend.scenario.verdict;

import org.jspecify.annotations.NullMarked;
