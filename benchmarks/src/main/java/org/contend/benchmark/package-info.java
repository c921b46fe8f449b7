/** Runs Contend and its peers in turn, and compares their speeds with the targets. */
@NullMarked
package org.contend.benchmark;

import org.jspecify.annotations.NullMarked;
