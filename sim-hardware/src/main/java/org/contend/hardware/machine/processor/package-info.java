/** The processors: how long they think, where their requests go, and when a fork has joined. */
@NullMarked
package org.contend.hardware.machine.processor;

import org.jspecify.annotations.NullMarked;
