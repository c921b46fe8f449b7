/**
 * The shapes that a value can have. Reading a node as a shape checks it, spells it canonically and
 * fills in defaults. It serves the loader, and is no part of the API.
 */
@NullMarked
package org.contend.scenario.read.shape;

import org.jspecify.annotations.NullMarked;
