/** The memory modules: their queues, the services that they run, and how long those take. */
@NullMarked
package org.contend.hardware.machine.memory;

import org.jspecify.annotations.NullMarked;
