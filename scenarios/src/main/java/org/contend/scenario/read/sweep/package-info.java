/**
 * The variables of a scenario, and the points that their values make. It serves the loader, and is
 * no part of the API.
 */
@NullMarked
package org.contend.scenario.read.sweep;

import org.jspecify.annotations.NullMarked;
