/**
 * The simulated machine: its components, and the engine that steps them. It knows nothing of how it
 * is measured.
 */
@NullMarked
package org.contend.hardware.machine;

import org.jspecify.annotations.NullMarked;
