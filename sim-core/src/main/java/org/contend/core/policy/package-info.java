/** Arbiters, which say who goes first, and resubmission policies, which say what the others do. */
@NullMarked
package org.contend.core.policy;

import org.jspecify.annotations.NullMarked;
