/**
 * How long to run: warm-up, pilots, replications on all cores, and when a precision has been
 * reached.
 */
@NullMarked
package org.contend.hardware.experiment;

import org.jspecify.annotations.NullMarked;
