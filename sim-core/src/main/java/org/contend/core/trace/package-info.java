/**
 * Address traces, read as streams. {@code TraceFile} opens a file, {@code TraceFormat} is the table
 * of formats, and {@code ColumnRow} gives the cells of a line their meaning.
 */
@NullMarked
package org.contend.core.trace;

import org.jspecify.annotations.NullMarked;
