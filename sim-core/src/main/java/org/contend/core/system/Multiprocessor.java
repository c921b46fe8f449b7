package org.contend.core.system;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.contend.core.access.Mapping;
import org.contend.core.distribution.Distribution;
import org.contend.core.part.Internal;
import org.contend.core.part.InvalidValueException;
import org.contend.core.policy.Resubmission;
import org.contend.core.policy.StandardResubmission;

/**
 * A whole system. Processors and modules are numbered from 0, through their groups in order.
 *
 * @param timing whether there is a clock
 * @param processorGroups who sends requests
 * @param memoryGroups who serves them
 * @param interconnect what lies between
 * @param resubmission what a blocked request does
 * @param mapping which module holds an address, for strides and traces
 */
public record Multiprocessor(
    Timing timing,
    List<ProcessorGroup> processorGroups,
    List<MemoryGroup> memoryGroups,
    Interconnect interconnect,
    Resubmission resubmission,
    Mapping mapping) {

  public Multiprocessor {
    processorGroups = named(processorGroups, "cpu", ProcessorGroup::name, ProcessorGroup::withName);
    memoryGroups = named(memoryGroups, "memory", MemoryGroup::name, MemoryGroup::withName);
    List<InvalidValueException> problems =
        problems(timing, processorGroups, memoryGroups, interconnect, resubmission, mapping);
    if (!problems.isEmpty()) {
      throw problems.get(0);
    }
  }

  /** A saturated clocked crossbar with one-cycle service. */
  public static Multiprocessor of(int processors, int modules) {
    return clocked(List.of(ProcessorGroup.of(processors)), List.of(MemoryGroup.of(modules)));
  }

  /** A clocked crossbar whose blocked requests stay at their module. */
  public static Multiprocessor clocked(ProcessorGroup processors, MemoryGroup memories) {
    return clocked(List.of(processors), List.of(memories));
  }

  /** A clocked crossbar whose blocked requests stay at their module. */
  public static Multiprocessor clocked(
      List<ProcessorGroup> processors, List<MemoryGroup> memories) {
    return crossbar(Timing.CLOCKED, processors, memories);
  }

  /** A crossbar without a clock. One module stands for a single shared bus. */
  public static Multiprocessor asynchronous(ProcessorGroup processors, MemoryGroup memories) {
    return asynchronous(List.of(processors), List.of(memories));
  }

  /** A crossbar without a clock. One module stands for a single shared bus. */
  public static Multiprocessor asynchronous(
      List<ProcessorGroup> processors, List<MemoryGroup> memories) {
    return crossbar(Timing.ASYNCHRONOUS, processors, memories);
  }

  /**
   * Every reason why these parts make no system, where the constructor throws only the first. Keys
   * always index the group, as in {@code processors.0.fork}.
   */
  @Internal
  public static List<InvalidValueException> problems(
      Timing timing,
      List<ProcessorGroup> processors,
      List<MemoryGroup> memories,
      Interconnect interconnect,
      Resubmission resubmission,
      Mapping mapping) {
    return new SystemCheck(timing, processors, memories, interconnect, resubmission, mapping)
        .problems();
  }

  public Multiprocessor withInterconnect(Interconnect interconnect) {
    return new Multiprocessor(
        timing, processorGroups, memoryGroups, interconnect, resubmission, mapping);
  }

  public Multiprocessor withResubmission(Resubmission resubmission) {
    return new Multiprocessor(
        timing, processorGroups, memoryGroups, interconnect, resubmission, mapping);
  }

  public Multiprocessor withMapping(Mapping mapping) {
    return new Multiprocessor(
        timing, processorGroups, memoryGroups, interconnect, resubmission, mapping);
  }

  /** N, over all groups. */
  public int processors() {
    return processorGroups.stream().mapToInt(ProcessorGroup::count).sum();
  }

  /** M, over all groups. */
  public int modules() {
    return memoryGroups.stream().mapToInt(MemoryGroup::count).sum();
  }

  /** B, or nothing without buses. */
  public OptionalInt buses() {
    return interconnect instanceof Interconnect.Buses buses
        ? OptionalInt.of(buses.count())
        : OptionalInt.empty();
  }

  public boolean isClocked() {
    return timing == Timing.CLOCKED;
  }

  /** Whether the run ends with its traces, instead of reaching a steady state. */
  public boolean runsToCompletion() {
    return processorGroups.stream().anyMatch(ProcessorGroup::stops);
  }

  /** The think time of a processor group before an access to a memory group. */
  public Distribution think(int processorGroup, int memoryGroup) {
    List<Distribution> think = processorGroups.get(processorGroup).think();
    return think.get(think.size() == 1 ? 0 : memoryGroup);
  }

  /** The service time of a processor group's requests at a memory group. */
  public Distribution service(int processorGroup, int memoryGroup) {
    return overridden(
        memoryGroups.get(memoryGroup).service(),
        processorGroups.get(processorGroup).service(),
        memoryGroup);
  }

  /** The time from the end of service to the reply, for a processor group at a memory group. */
  public Distribution latency(int processorGroup, int memoryGroup) {
    return overridden(
        memoryGroups.get(memoryGroup).latency(),
        processorGroups.get(processorGroup).latency(),
        memoryGroup);
  }

  /** Whether any reply comes later than the end of its service. */
  @Internal
  public boolean hasLatency() {
    return processorGroups.stream()
        .flatMap(
            group ->
                group.latency().isEmpty()
                    ? memoryGroups.stream().map(MemoryGroup::latency)
                    : group.latency().stream())
        .anyMatch(latency -> latency.mean() > 0);
  }

  /** Whether any processor may issue again before its last request has had its reply. */
  @Internal
  public boolean overlapsRequests() {
    return processorGroups.stream().anyMatch(group -> group.outstanding() > 1);
  }

  /** Whether any processor has a cache. */
  public boolean hasCaches() {
    return processorGroups.stream().anyMatch(group -> group.cache().isPresent());
  }

  /** How many requests the modules can serve at once, in all. */
  @Internal
  public long ports() {
    return memoryGroups.stream().mapToLong(group -> (long) group.count() * group.ports()).sum();
  }

  /** How many requests can be in flight at once, each part of a fork counting. */
  @Internal
  public long mostInFlight() {
    return processorGroups.stream()
        .mapToLong(group -> (long) group.count() * widestIssue(group) * group.outstanding())
        .sum();
  }

  /** A bound on the requests that a processor of this group issues together. */
  public int widestIssue(ProcessorGroup group) {
    return interconnect instanceof Interconnect.Butterfly
        ? 1
        : (int) RequestStream.widest(group, mapping.runBytes());
  }

  /** Whether requests queue in the FIFOs of a butterfly. */
  @Internal
  public boolean hasBuffers() {
    return interconnect instanceof Interconnect.Butterfly network && network.buffer() > 0;
  }

  /** The cycles from issue to grant of a request that nothing hinders. */
  @Internal
  public long transit() {
    return ButterflyWiring.of(this).map(ButterflyWiring::transit).orElse(0L);
  }

  private static Distribution overridden(
      Distribution usual, List<Distribution> own, int memoryGroup) {
    return own.isEmpty() ? usual : own.get(own.size() == 1 ? 0 : memoryGroup);
  }

  private static Multiprocessor crossbar(
      Timing timing, List<ProcessorGroup> processors, List<MemoryGroup> memories) {
    return new Multiprocessor(
        timing,
        processors,
        memories,
        new Interconnect.Crossbar(),
        StandardResubmission.SAME_MODULE,
        new Mapping.Interleave(4));
  }

  private static <G> List<G> named(
      List<G> groups, String stem, Function<G, String> name, BiFunction<G, String, G> rename) {
    List<G> named = new ArrayList<>();
    for (G group : groups) {
      String fallback = groups.size() == 1 ? stem : stem + "-" + named.size();
      named.add(name.apply(group).isEmpty() ? rename.apply(group, fallback) : group);
    }
    return List.copyOf(named);
  }
}
