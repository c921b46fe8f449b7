/**
 * Address traces, read as streams. {@code TraceFormat} is the table of formats, {@code TraceFile}
 * opens a file, and {@code FormatDetection} finds the format of one.
 */
@NullMarked
package org.contend.core.trace;

import org.jspecify.annotations.NullMarked;
