/** The standard streams: what they can show, what happens when they fail, and the progress bar. */
@NullMarked
package org.contend.cli.console;

import org.jspecify.annotations.NullMarked;
