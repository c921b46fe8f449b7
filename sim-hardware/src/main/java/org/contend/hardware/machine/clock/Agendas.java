package org.contend.hardware.machine.clock;

import java.util.Collection;
import org.contend.core.system.Timing;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.random.TimeTable;

/** Picks the cheapest agenda for a set of delays. */
public final class Agendas {
  private static final int SMALLEST_WHEEL = 64;
  private static final int LARGEST_WHEEL = 1 << 17;

  /** A dense wheel looks at its slots one by one, and is set up for each replication. */
  private static final int LARGEST_DENSE_WHEEL = 256;

  private static final int MOST_DENSE_CELLS = 1 << 18;

  /** With so few sleepers, a heap is quicker than a calendar. */
  private static final int LARGEST_QUICK_HEAP = 4;

  /** Slots reach far enough for all but this share of the delays; the rest wait in a heap. */
  private static final double BEYOND_THE_SLOTS = 1e-3;

  private Agendas() {}

  /** An agenda for ids below {@code capacity} whose delays all come from these distributions. */
  public static Agenda of(Timing timing, int capacity, Collection<TimeTable> delays) {
    return isConstant(delays)
        ? new DelayLine(capacity, delays.iterator().next().mean())
        : forAnyDelay(timing, capacity, delays);
  }

  /**
   * The same for the requests of a layout, however many they become. No distributions stand for any
   * delays.
   */
  public static Agenda ofRequests(CopyLayout layout, Collection<TimeTable> delays) {
    Timing timing = layout.system().timing();
    // Only a wheel has a fixed capacity, and only windows add requests.
    if (isConstant(delays) || timing == Timing.ASYNCHRONOUS || !layout.plan().hasWindows()) {
      return of(timing, layout.requests(), delays);
    }
    LinkedWheel wheel = new LinkedWheel(layout.requests(), slotsFor(delays));
    layout.whenGrown(wheel::grow);
    return wheel;
  }

  /** An agenda for any delays, tuned for those that come from these distributions. */
  public static Agenda forAnyDelay(Timing timing, int capacity, Collection<TimeTable> usual) {
    if (timing == Timing.ASYNCHRONOUS) {
      double span = longestUsual(usual);
      return capacity > LARGEST_QUICK_HEAP && span > 0 ? new Calendar(span) : new TimeHeap();
    }
    int slots = slotsFor(usual);
    boolean dense =
        slots <= LARGEST_DENSE_WHEEL && capacity >= slots && capacity <= MOST_DENSE_CELLS / slots;
    return dense ? new DenseWheel(capacity, slots) : new LinkedWheel(capacity, slots);
  }

  private static boolean isConstant(Collection<TimeTable> delays) {
    return delays.size() == 1 && delays.iterator().next().isConstant();
  }

  private static int slotsFor(Collection<TimeTable> delays) {
    double longest = Math.max(SMALLEST_WHEEL - 1, longestUsual(delays));
    return 2 * Integer.highestOneBit((int) Math.min(longest, LARGEST_WHEEL - 1));
  }

  private static double longestUsual(Collection<TimeTable> delays) {
    double longest = 0;
    for (TimeTable table : delays) {
      longest = Math.max(longest, table.distribution().quantile(1 - BEYOND_THE_SLOTS));
    }
    return longest;
  }
}
