/** The exact Markov chain of a small clocked system, over the partitions of its requests. */
@NullMarked
package org.contend.analytic.chain;

import org.jspecify.annotations.NullMarked;
