/**
 * What traces and strides do to a system: their fingerprints, their load on each module, and the
 * random system that the models are given in their place.
 */
@NullMarked
package org.contend.scenario.run.trace;

import org.jspecify.annotations.NullMarked;
