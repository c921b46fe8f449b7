/** What every part of a description shares: a name, parameters, and the checks on their values. */
@NullMarked
package org.contend.core.part;

import org.jspecify.annotations.NullMarked;
