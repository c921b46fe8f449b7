/**
 * Puts the keys of a resolved scenario into words, for the summary of a system and for its diagram.
 */
@NullMarked
package org.contend.scenario.read.caption;

import org.jspecify.annotations.NullMarked;
