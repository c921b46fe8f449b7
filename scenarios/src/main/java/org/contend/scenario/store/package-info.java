/** The results folder: points kept as they end, and outputs replaced in one step. */
@NullMarked
package org.contend.scenario.store;

import org.jspecify.annotations.NullMarked;
