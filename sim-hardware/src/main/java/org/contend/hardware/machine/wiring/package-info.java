/**
 * What the components share: how units are numbered, the batches that they hand each other, and who
 * may watch.
 */
@NullMarked
package org.contend.hardware.machine.wiring;

import org.jspecify.annotations.NullMarked;
