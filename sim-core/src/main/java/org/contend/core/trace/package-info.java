/**
 * Address traces in the text formats of Ramulator, DRAMsim3, Valgrind and Dinero, read as streams.
 */
@NullMarked
package org.contend.core.trace;

import org.jspecify.annotations.NullMarked;
