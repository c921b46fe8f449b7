/** Tidy CSV, in which text can never pass for a spreadsheet formula. */
@NullMarked
package org.contend.cli.csv;

import org.jspecify.annotations.NullMarked;
