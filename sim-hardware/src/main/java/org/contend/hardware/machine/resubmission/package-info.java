/**
 * The resubmission policies at work: what becomes, a cycle later, of the requests that were not
 * granted.
 */
@NullMarked
package org.contend.hardware.machine.resubmission;

import org.jspecify.annotations.NullMarked;
