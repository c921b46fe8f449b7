/**
 * Runs a scenario: simulates and solves each point, on all cores or on a cluster, and compares the
 * two.
 */
@NullMarked
package org.contend.scenario.run;

import org.jspecify.annotations.NullMarked;
