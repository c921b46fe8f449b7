/** The commands of {@code contend}, and the options that they share. */
@NullMarked
package org.contend.cli;

import org.jspecify.annotations.NullMarked;
