/** The entry point of {@code contend}. */
@NullMarked
package org.contend.cli;

import org.jspecify.annotations.NullMarked;
