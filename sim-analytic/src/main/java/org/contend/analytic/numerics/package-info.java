/** Root finding, Markov chain solvers and distributions. They know nothing of multiprocessors. */
@NullMarked
package org.contend.analytic.numerics;

import org.jspecify.annotations.NullMarked;
