/** Results as tidy CSV, with one row for each figure. */
@NullMarked
package org.contend.cli.view.csv;

import org.jspecify.annotations.NullMarked;
