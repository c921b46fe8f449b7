/** The command line under {@code spark-submit}, with the points of a sweep as Spark tasks. */
@NullMarked
package org.contend.spark;

import org.jspecify.annotations.NullMarked;
