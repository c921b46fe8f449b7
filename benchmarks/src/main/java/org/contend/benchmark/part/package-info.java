/** JMH benchmarks of single parts. */
@NullMarked
package org.contend.benchmark.part;

import org.jspecify.annotations.NullMarked;
