/**
 * Time: the agendas in which thinking processors and running services sleep, with or without a
 * clock.
 */
@NullMarked
package org.contend.hardware.clock;

import org.jspecify.annotations.NullMarked;
