/**
 * The statistics of running the machine: {@code measure} collects raw sums, {@code estimate} turns
 * them into metrics, and {@code experiment} decides how long to run.
 */
@NullMarked
package org.contend.hardware.statistics;

import org.jspecify.annotations.NullMarked;
