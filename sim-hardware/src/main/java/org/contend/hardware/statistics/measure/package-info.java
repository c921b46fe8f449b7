/** Observers that turn what an engine does into raw sums, histograms and timelines. */
@NullMarked
package org.contend.hardware.statistics.measure;

import org.jspecify.annotations.NullMarked;
