/** The Markov chain of a small system, written out so that a hand calculation can be checked. */
@NullMarked
package org.contend.cli.chain;

import org.jspecify.annotations.NullMarked;
