/**
 * The description of a system: immutable records that check themselves. The simulator and the
 * models both read it.
 */
@NullMarked
package org.contend.core.system;

import org.jspecify.annotations.NullMarked;
