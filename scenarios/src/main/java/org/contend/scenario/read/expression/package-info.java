/**
 * Values that mention variables: references, arithmetic, and text with blanks to fill. Nothing but
 * arithmetic is ever evaluated. It serves the loader, and is no part of the API.
 */
@NullMarked
package org.contend.scenario.read.expression;

import org.jspecify.annotations.NullMarked;
