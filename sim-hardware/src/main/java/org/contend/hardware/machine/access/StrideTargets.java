package org.contend.hardware.machine.access;

import java.util.Arrays;
import java.util.OptionalLong;
import org.contend.core.access.StrideAccess;
import org.contend.hardware.machine.wiring.StateVector;
import org.contend.hardware.random.Generator;

/** Each processor walks its own run of evenly spaced addresses; a fork takes the next few. */
final class StrideTargets implements Targets {
  private final long bytes;
  private final GroupMembers members;
  private final long[] addresses;

  StrideTargets(StrideAccess stride, GroupMembers members) {
    this.bytes = stride.bytes();
    this.members = members;
    addresses = new long[members.count()];
    Arrays.setAll(
        addresses, member -> stride.start() + members.layout().numberOf(member) * stride.spacing());
  }

  @Override
  public int next(int processor, Generator random) {
    int member = processor - members.first();
    long address = addresses[member];
    addresses[member] = address + bytes;
    return members.moduleOf(address);
  }

  @Override
  public void describe(double now, StateVector state) {
    OptionalLong period = AddressPeriod.of(members.layout().system());
    for (long address : addresses) {
      long position =
          period.isPresent() ? Long.remainderUnsigned(address, period.getAsLong()) : address;
      // In halves, since a double cannot hold every long.
      state.add((int) position);
      state.add((int) (position >>> 32));
    }
  }
}
