/**
 * Finds the cheapest point of a sweep that meets requirements. Models order the candidates, and
 * simulation decides.
 */
@NullMarked
package org.contend.scenario.ask.sizing;

import org.jspecify.annotations.NullMarked;
