/**
 * Lays out the answer of {@code contend size}: the choice, the points that missed, and the
 * runners-up.
 */
@NullMarked
package org.contend.cli.view.sizing;

import org.jspecify.annotations.NullMarked;
