/**
 * The output formats: headings, paragraphs and tables in a terminal, in Markdown and in LaTeX, and
 * data as CSV and JSON.
 */
@NullMarked
package org.contend.cli.format;

import org.jspecify.annotations.NullMarked;
