package org.contend.scenario.run.trace;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

/**
 * The traces and strides of a scenario's points. What neighbouring points share is worked out once.
 * It is safe to ask from many threads.
 */
public final class AddressWorkloads {
  /** What is kept has at most so many counters, one for each module. */
  private static final int MOST_COUNTERS = 1 << 22;

  private final Map<List<Object>, TraceProfile> traces = new ConcurrentHashMap<>();
  private final Map<List<Object>, Footprint> strides = new ConcurrentHashMap<>();

  /** A text that changes with the content of the system's traces; empty if it has none. */
  public static String fingerprint(Multiprocessor system) {
    return system.processorGroups().stream()
        .flatMap(
            group ->
                group.access() instanceof TraceAccess access
                    ? access.traces().stream()
                    : Stream.empty())
        .map(trace -> trace.outline().fingerprint() + " " + trace.pace() + "\n")
        .collect(Collectors.joining());
  }

  /** What the system's addresses amount to. */
  public AddressWorkload workload(Multiprocessor system) {
    if ((long) (traces.size() + strides.size()) * system.modules() > MOST_COUNTERS) {
      traces.clear();
      strides.clear();
    }
    return AddressWorkload.of(system, group -> footprint(system, group));
  }

  private Footprint footprint(Multiprocessor system, int index) {
    ProcessorGroup group = system.processorGroups().get(index);
    List<Object> placing =
        List.of(
            system.mapping(),
            system.modules(),
            system.widestIssue(group),
            group.fork(),
            group.broadcast());
    if (group.access() instanceof StrideAccess stride) {
      return strides.computeIfAbsent(
          List.of(stride, group.count(), placing),
          key -> Footprint.ofStride(stride, group, system));
    }
    return Footprint.ofTraces(
        system,
        index,
        (Trace trace) ->
            traces.computeIfAbsent(
                List.of(trace, placing), key -> TraceProfile.of(trace, group, system)));
  }
}
