/** The crossbar and the buses, which decide how many of the ready modules may start. */
@NullMarked
package org.contend.hardware.machine.interconnect;

import org.jspecify.annotations.NullMarked;
