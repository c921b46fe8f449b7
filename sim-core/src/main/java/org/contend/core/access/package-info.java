/**
 * Access patterns, which say where a processor's requests go, and the mappings from addresses to
 * modules.
 */
@NullMarked
package org.contend.core.access;

import org.jspecify.annotations.NullMarked;
