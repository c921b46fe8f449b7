/**
 * How long to run: warm-up, pilots, replications on all cores, and when a precision has been
 * reached.
 */
@NullMarked
package org.contend.hardware.statistics.experiment;

import org.jspecify.annotations.NullMarked;
