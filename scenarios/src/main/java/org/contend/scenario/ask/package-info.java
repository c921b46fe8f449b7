/**
 * Questions that are put to results: whether they match published figures, and which design is the
 * cheapest that will do.
 */
@NullMarked
package org.contend.scenario.ask;

import org.jspecify.annotations.NullMarked;
