/** The options that several commands share, each group with what it sets in motion. */
@NullMarked
package org.contend.cli.option;

import org.jspecify.annotations.NullMarked;
