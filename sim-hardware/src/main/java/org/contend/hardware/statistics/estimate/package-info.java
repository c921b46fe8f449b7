/** From the tallies of independent replications to metrics with confidence intervals. */
@NullMarked
package org.contend.hardware.statistics.estimate;

import org.jspecify.annotations.NullMarked;
