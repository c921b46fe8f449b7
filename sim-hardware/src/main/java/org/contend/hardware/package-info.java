/**
 * The simulator. {@link org.contend.hardware.Simulator} is its whole public face; the packages
 * below are its inside.
 */
@NullMarked
package org.contend.hardware;

import org.jspecify.annotations.NullMarked;
