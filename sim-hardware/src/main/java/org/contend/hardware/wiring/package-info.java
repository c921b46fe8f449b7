/**
 * What the banks share: how units are numbered, the batches that they hand each other, and who may
 * watch.
 */
@NullMarked
package org.contend.hardware.wiring;

import org.jspecify.annotations.NullMarked;
