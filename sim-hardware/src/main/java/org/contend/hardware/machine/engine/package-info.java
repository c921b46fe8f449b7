/**
 * The engine, which steps the components through time, and the blueprint that assembles one for
 * each replication.
 */
@NullMarked
package org.contend.hardware.machine.engine;

import org.jspecify.annotations.NullMarked;
