/**
 * Reads a scenario, in the order of the packages below: text to a tree, expressions, shapes, the
 * grammar of keys, and the sweep. It serves the loader, and is no part of the API.
 */
@NullMarked
package org.contend.scenario.read;

import org.jspecify.annotations.NullMarked;
