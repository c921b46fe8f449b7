/** The access patterns at work: each picks the modules for one group of processors. */
@NullMarked
package org.contend.hardware.machine.access;

import org.jspecify.annotations.NullMarked;
