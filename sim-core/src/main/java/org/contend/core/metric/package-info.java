/**
 * What can be measured, the shape that all figures come in, and estimates with confidence
 * intervals.
 */
@NullMarked
package org.contend.core.metric;

import org.jspecify.annotations.NullMarked;
