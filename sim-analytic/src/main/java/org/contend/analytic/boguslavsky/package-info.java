/** The models of Boguslavsky et al. (1991), in which each module is an open queue. */
@NullMarked
package org.contend.analytic.boguslavsky;

import org.jspecify.annotations.NullMarked;
