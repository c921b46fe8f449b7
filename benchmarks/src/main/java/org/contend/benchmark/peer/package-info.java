/** The workloads as a user of SSJ would write them by hand. */
@NullMarked
package org.contend.benchmark.peer;

import org.jspecify.annotations.NullMarked;
