/**
 * Headings, paragraphs and tables that know no format, and their forms in a terminal, in Markdown
 * and in LaTeX.
 */
@NullMarked
package org.contend.cli.text;

import org.jspecify.annotations.NullMarked;
