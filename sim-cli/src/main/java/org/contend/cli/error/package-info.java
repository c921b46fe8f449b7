/** How a command fails: its message and its exit code. */
@NullMarked
package org.contend.cli.error;

import org.jspecify.annotations.NullMarked;
