package org.contend.scenario.run.trace;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.contend.core.access.Access;
import org.contend.core.access.Trace;
import org.contend.core.system.RecordedTime;

/** What one pass over a trace finds. */
final class TraceProfile {
  private static final int INTERRUPT_CHECK_MASK = (1 << 20) - 1;

  private final List<AddressPlacement> placements;
  private final long[][] counts;

  /** Steps from one address to the next, by their number of trailing zero bits. */
  private final long[] stepsByAlignment = new long[Long.SIZE + 1];

  private long requests;
  private double think;
  private long lastStamp;
  private long lowest = -1;
  private long highest;

  private TraceProfile(List<AddressPlacement> placements) {
    this.placements = placements;
    this.counts = placements.stream().map(each -> new long[each.modules()]).toArray(long[][]::new);
  }

  /** Reads the whole trace, and counts its requests by module for each placement. */
  static TraceProfile of(Trace trace, Collection<AddressPlacement> placements) {
    TraceProfile profile = new TraceProfile(List.copyOf(placements));
    try (Trace.Cursor cursor = trace.open()) {
      profile.read(cursor);
    }
    return profile;
  }

  long requests() {
    return requests;
  }

  Optional<long[]> counts(AddressPlacement placement) {
    int index = placements.indexOf(placement);
    return index < 0 ? Optional.empty() : Optional.of(counts[index]);
  }

  /** The cycles spent thinking, or idling until a request is due, in a run without conflicts. */
  double thinking(RecordedTime time, double busyPerRequest) {
    return Math.max(think, time.at(lastStamp) - (requests - 1) * busyPerRequest);
  }

  /** The distance from the lowest address to the highest. */
  double span() {
    long span = highest - lowest;
    return span >= 0 ? span : span + 0x1p64;
  }

  /** The largest power of two that divides this share of the steps between addresses, or 0. */
  long alignment(double share) {
    long moves = Arrays.stream(stepsByAlignment, 0, Long.SIZE).sum();
    long aligned = 0;
    for (int bits = Long.SIZE - 2; bits >= 0 && moves > 0; bits--) {
      aligned += stepsByAlignment[bits];
      if (aligned >= share * moves) {
        return 1L << bits;
      }
    }
    return 0;
  }

  private void read(Trace.Cursor cursor) {
    long previous = 0;
    for (Access access = new Access(); cursor.next(access); ) {
      long address = access.address;
      for (int i = 0; i < counts.length; i++) {
        counts[i][placements.get(i).module(address)]++;
      }
      if (requests > 0) {
        stepsByAlignment[Long.numberOfTrailingZeros(address - previous)]++;
      }
      previous = address;
      lowest = Long.compareUnsigned(address, lowest) < 0 ? address : lowest;
      highest = Long.compareUnsigned(address, highest) > 0 ? address : highest;
      think += (double) access.think;
      lastStamp = access.stamp;
      if ((++requests & INTERRUPT_CHECK_MASK) == 0 && Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
    }
  }
}
