/** Writes report.html. Java selects and packs the data; the scripts among the resources draw it. */
@NullMarked
package org.contend.cli.report;

import org.jspecify.annotations.NullMarked;
