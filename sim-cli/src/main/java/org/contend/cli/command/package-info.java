/** The commands of {@code contend}, and the steps that several of them share. */
@NullMarked
package org.contend.cli.command;

import org.jspecify.annotations.NullMarked;
