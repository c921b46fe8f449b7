package org.contend.scenario.run.trace;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.system.Multiprocessor;

/** The traces and strides of a scenario's points. It is safe to ask from many threads. */
public final class AddressWorkloads {
  private final TraceProfiles profiles = new TraceProfiles();

  private AddressWorkloads() {}

  /**
   * Reads every trace that the systems replay, once, to its end.
   *
   * @throws org.contend.core.trace.TraceException at the first bad line
   */
  public static AddressWorkloads of(Stream<Multiprocessor> systems) {
    AddressWorkloads workloads = new AddressWorkloads();
    systems.forEachOrdered(
        system ->
            traces(system)
                .forEach(trace -> workloads.profiles.plan(trace, AddressPlacement.of(system))));
    workloads.profiles.readAll();
    return workloads;
  }

  /** A text that changes with the content of the system's traces; empty if it has none. */
  public String fingerprint(Multiprocessor system) {
    return traces(system)
        .map(trace -> trace.outline().fingerprint() + " " + trace.pace() + "\n")
        .collect(Collectors.joining());
  }

  /** What the system's addresses amount to. */
  public AddressWorkload workload(Multiprocessor system) {
    return AddressWorkload.of(system, profiles);
  }

  private static Stream<Trace> traces(Multiprocessor system) {
    return system.processorGroups().stream()
        .flatMap(
            group ->
                group.access() instanceof TraceAccess access
                    ? access.traces().stream()
                    : Stream.empty());
  }
}
