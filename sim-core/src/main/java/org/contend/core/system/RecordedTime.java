package org.contend.core.system;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import org.contend.core.access.TraceAccess;

/**
 * Turns the time stamps of one group's traces into the time of the simulation, which starts at the
 * earliest stamp in any group.
 *
 * @param origin that earliest stamp, in this group's ticks
 * @param fraction what must be added to it, where it is that of a group with other ticks
 */
public record RecordedTime(long origin, double fraction, double ticksPerCycle, boolean clocked) {
  /** The time of these traces, in a system with these groups. */
  public static RecordedTime of(TraceAccess access, List<ProcessorGroup> groups, boolean clocked) {
    // A double cannot tell neighbouring stamps apart where they count nanoseconds since 1970.
    BigDecimal start =
        stamped(groups).stream()
            .map(each -> firstStamp(each).divide(scale(each), MathContext.DECIMAL128))
            .min(Comparator.naturalOrder())
            .orElse(BigDecimal.ZERO);
    BigDecimal exact = access.isStamped() ? start.multiply(scale(access)) : BigDecimal.ZERO;
    BigDecimal whole = exact.setScale(0, RoundingMode.HALF_UP);
    return new RecordedTime(
        whole.longValue(),
        exact.subtract(whole).doubleValue(),
        access.ticksPerCycle().orElse(1),
        clocked);
  }

  /** How long the recording lasts: from its earliest stamp through the cycle of its latest. */
  public static double length(List<ProcessorGroup> groups, boolean clocked) {
    return 1
        + stamped(groups).stream()
            .mapToDouble(access -> of(access, groups, clocked).at(lastStamp(access)))
            .max()
            .orElse(0);
  }

  /** The time of a stamp; with a clock, the cycle in which it falls. */
  public double at(long stamp) {
    double time = Math.max(0, (double) (stamp - origin) - fraction) / ticksPerCycle;
    // The quotient of a whole number of cycles can fall one bit short of it.
    return clocked ? Math.floor(Math.nextUp(time)) : time;
  }

  private static List<TraceAccess> stamped(List<ProcessorGroup> groups) {
    return groups.stream()
        .filter(ProcessorGroup::isStamped)
        .map(group -> (TraceAccess) group.access())
        .toList();
  }

  private static BigDecimal firstStamp(TraceAccess access) {
    return BigDecimal.valueOf(
        access.traces().stream().mapToLong(it -> it.outline().firstStamp()).min().orElseThrow());
  }

  private static long lastStamp(TraceAccess access) {
    return access.traces().stream().mapToLong(it -> it.outline().lastStamp()).max().orElseThrow();
  }

  private static BigDecimal scale(TraceAccess access) {
    return BigDecimal.valueOf(access.ticksPerCycle().orElse(1));
  }
}
