/** Random streams, named by purpose and replication, and exact samplers that fill whole batches. */
@NullMarked
package org.contend.hardware.random;

import org.jspecify.annotations.NullMarked;
