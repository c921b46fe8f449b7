/**
 * Arbiters, each with the queues that suit it. The same classes serve the modules and the buses.
 */
@NullMarked
package org.contend.hardware.machine.arbiter;

import org.jspecify.annotations.NullMarked;
