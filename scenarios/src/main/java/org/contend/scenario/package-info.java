/**
 * Scenario files: {@link org.contend.scenario.ScenarioLoader} reads one, checks all of it, and
 * gives the points that it describes.
 */
@NullMarked
package org.contend.scenario;

import org.jspecify.annotations.NullMarked;
