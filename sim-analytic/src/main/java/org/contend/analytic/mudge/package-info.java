/** The semi-Markov model of Mudge, Al-Sadoun and Makrucki (1987). */
@NullMarked
package org.contend.analytic.mudge;

import org.jspecify.annotations.NullMarked;
