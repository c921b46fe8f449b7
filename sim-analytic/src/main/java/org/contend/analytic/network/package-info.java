/** The system as a closed queueing network: mean value analysis and flow-equivalent servers. */
@NullMarked
package org.contend.analytic.network;

import org.jspecify.annotations.NullMarked;
