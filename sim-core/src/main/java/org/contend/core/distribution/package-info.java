/** Distributions of think and service times, known by their moments and by their quantiles. */
@NullMarked
package org.contend.core.distribution;

import org.jspecify.annotations.NullMarked;
