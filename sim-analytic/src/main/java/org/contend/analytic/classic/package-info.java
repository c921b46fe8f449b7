/** The classic bandwidth formulas, which take the requests of a cycle as independent. */
@NullMarked
package org.contend.analytic.classic;

import org.jspecify.annotations.NullMarked;
