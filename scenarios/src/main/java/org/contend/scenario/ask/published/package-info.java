/**
 * The published section of a scenario: figures and claims from a paper or a measurement, and the
 * rules by which results are judged against them.
 */
@NullMarked
package org.contend.scenario.ask.published;

import org.jspecify.annotations.NullMarked;
