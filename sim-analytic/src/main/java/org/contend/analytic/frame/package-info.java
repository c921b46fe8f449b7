/**
 * What every model is built on: whether it fits a system, the figures that follow from its answer,
 * and how far to trust them.
 */
@NullMarked
package org.contend.analytic.frame;

import org.jspecify.annotations.NullMarked;
