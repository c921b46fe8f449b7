/**
 * Time: the agendas in which thinking processors and running services sleep, with or without a
 * clock.
 */
@NullMarked
package org.contend.hardware.machine.clock;

import org.jspecify.annotations.NullMarked;
