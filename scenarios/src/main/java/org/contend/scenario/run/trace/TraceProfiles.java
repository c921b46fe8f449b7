package org.contend.scenario.run.trace;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.Trace;

/** The profiles of a scenario's traces, each read once for all the points that replay it. */
final class TraceProfiles {
  /** Counters kept for the whole sweep; a placement beyond them costs a pass when it is needed. */
  private static final long MOST_COUNTERS = 1 << 22;

  private static final int MOST_KEPT_STRIDES = 16;

  private final Map<Trace, Set<AddressPlacement>> planned = new LinkedHashMap<>();
  private final Map<Trace, TraceProfile> read = new ConcurrentHashMap<>();
  private final Map<Trace, TraceProfile> latest = new ConcurrentHashMap<>();
  private final Map<List<Object>, Footprint> strides = new ConcurrentHashMap<>();
  private long counters;

  /** Notes that the trace will be needed with this placement. */
  void plan(Trace trace, AddressPlacement placement) {
    Set<AddressPlacement> placements =
        planned.computeIfAbsent(trace, unused -> new LinkedHashSet<>());
    if (placement.isCountable()
        && counters + placement.modules() <= MOST_COUNTERS
        && placements.add(placement)) {
      counters += placement.modules();
    }
  }

  /** Reads the planned traces in order, so that the same bad line is always the first. */
  void readAll() {
    planned.forEach((trace, placements) -> read.put(trace, TraceProfile.of(trace, placements)));
  }

  TraceProfile of(Trace trace) {
    return read.computeIfAbsent(trace, unplanned -> TraceProfile.of(unplanned, List.of()));
  }

  /** Neighbouring points mostly share their stride, so the last few are kept. */
  Footprint ofStride(StrideAccess stride, int processors, AddressPlacement placement) {
    if (strides.size() > MOST_KEPT_STRIDES) {
      strides.clear();
    }
    return strides.computeIfAbsent(
        List.of(stride, processors, placement),
        key -> Footprint.ofStride(stride, processors, placement));
  }

  long[] counts(Trace trace, AddressPlacement placement) {
    return Optional.ofNullable(read.get(trace))
        .flatMap(profile -> profile.counts(placement))
        .or(() -> readAgain(trace, placement).counts(placement))
        .orElseThrow();
  }

  /** For a placement that was not planned. A point asks several times, so the latest is kept. */
  private TraceProfile readAgain(Trace trace, AddressPlacement placement) {
    TraceProfile profile = latest.get(trace);
    if (profile == null || profile.counts(placement).isEmpty()) {
      profile = TraceProfile.of(trace, List.of(placement));
      latest.put(trace, profile);
      read.putIfAbsent(trace, profile);
    }
    return profile;
  }
}
