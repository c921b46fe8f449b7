/** One asynchronous bus as a finite-source queue: two exact solutions and an estimate. */
@NullMarked
package org.contend.analytic.bus;

import org.jspecify.annotations.NullMarked;
