package org.contend.hardware.machine.access;

import java.util.Arrays;
import java.util.OptionalLong;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.Trace;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.machine.wiring.StateVector;
import org.contend.hardware.random.Generator;

/** Each processor walks its own run of evenly spaced addresses; a fork takes the next few. */
class StrideTargets implements Targets {
  final GroupMembers members;
  private final StrideAccess stride;
  private final long[] firstAddresses;

  /** How far each processor has walked, in bytes. */
  private final long[] offsets;

  /**
   * The offset at which a walk starts over; 0 for an endless one, since offsets wrap around to 0
   * anyway.
   */
  private final long end;

  private final boolean restartShows;

  StrideTargets(ProcessorGroup group, StrideAccess stride, GroupMembers members) {
    this.stride = stride;
    this.members = members;
    end = stride.steps().orElse(0) * stride.bytes();
    restartShows = AddressPeriod.restartShows(group, members.layout().system());
    offsets = new long[members.count()];
    firstAddresses = new long[members.count()];
    Arrays.setAll(
        firstAddresses,
        member -> stride.start() + members.layout().numberOf(member) * stride.spacing());
  }

  @Override
  public int next(int processor, Generator random) {
    return members.moduleOf(nextAddress(processor - members.first()));
  }

  @Override
  public final void skip(int processor, long addresses) {
    offsets[processor - members.first()] =
        addresses % stride.steps().orElse(Long.MAX_VALUE) * stride.bytes();
  }

  /** The member's walk, as reads without end. */
  final Trace.Cursor addressesOf(int member) {
    return access -> {
      access.address = nextAddress(member);
      return true;
    };
  }

  final long nextAddress(int member) {
    long offset = offsets[member];
    offsets[member] = offset + stride.bytes() == end ? 0 : offset + stride.bytes();
    return firstAddresses[member] + offset;
  }

  @Override
  public final void describe(double now, StateVector state) {
    OptionalLong period =
        restartShows ? OptionalLong.empty() : AddressPeriod.of(members.layout().system());
    for (long offset : offsets) {
      long position =
          period.isPresent() ? Long.remainderUnsigned(offset, period.getAsLong()) : offset;
      // In halves, since a double cannot hold every long.
      state.add((int) position);
      state.add((int) (position >>> 32));
    }
  }
}
