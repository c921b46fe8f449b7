/** How long to simulate and from which seed, and what a simulation gives back. */
@NullMarked
package org.contend.core.run;

import org.jspecify.annotations.NullMarked;
