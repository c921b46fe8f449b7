/**
 * Turns the bytes of a YAML or JSON file into a tree whose every node knows where it was written.
 * It serves the loader, and is no part of the API.
 */
@NullMarked
package org.contend.scenario.read.tree;

import org.jspecify.annotations.NullMarked;
