/**
 * The keys and types of a scenario, and the descriptions that they stand for. It serves the loader,
 * and is no part of the API.
 */
@NullMarked
package org.contend.scenario.read.grammar;

import org.jspecify.annotations.NullMarked;
