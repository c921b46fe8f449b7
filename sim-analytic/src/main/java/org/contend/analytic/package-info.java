/**
 * Formulas and exact solutions for the systems that the simulator runs. Start from {@link
 * org.contend.analytic.Models}; a model of your own is a {@link org.contend.analytic.Model}.
 */
@NullMarked
package org.contend.analytic;

import org.jspecify.annotations.NullMarked;
