/**
 * The engine, which steps the banks through time, and the blueprint that assembles one for each
 * replication.
 */
@NullMarked
package org.contend.hardware.engine;

import org.jspecify.annotations.NullMarked;
