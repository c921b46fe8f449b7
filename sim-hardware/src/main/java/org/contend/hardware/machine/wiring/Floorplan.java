package org.contend.hardware.machine.wiring;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.contend.core.part.Limits;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.ButterflyWiring;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.random.TimeMatrix;

/**
 * Which group each processor and module belongs to, and whose each request is. Request i is the
 * first, or only, request of processor i; the other parts of forks follow those.
 */
public final class Floorplan {
  private final Multiprocessor system;
  private final int[] firstProcessor;
  private final int[] firstModule;
  private final short[] processorGroup;
  private final short[] memoryGroup;
  private final int[] secondPart;
  private final int[] owner;
  private final Optional<ButterflyWiring> network;
  private final double transit;
  private final boolean latency;
  private final boolean forksTogether;

  public Floorplan(Multiprocessor system) {
    this.system = system;
    network = ButterflyWiring.of(system);
    transit = (double) system.transit();
    latency = system.hasLatency();
    firstProcessor = starts(system.processorGroups().stream().mapToInt(ProcessorGroup::count));
    firstModule = starts(system.memoryGroups().stream().mapToInt(MemoryGroup::count));
    processorGroup = membership(firstProcessor);
    memoryGroup = membership(firstModule);
    int processors = processorGroup.length;
    secondPart = new int[processors + 1];
    secondPart[0] = processors;
    int[] widths = system.processorGroups().stream().mapToInt(system::widestIssue).toArray();
    for (int processor = 0; processor < processors; processor++) {
      int fork = widths[processorGroup[processor]];
      secondPart[processor + 1] = secondPart[processor] + fork - 1;
    }
    owner = new int[secondPart[processors]];
    for (int processor = 0; processor < processors; processor++) {
      owner[processor] = processor;
      Arrays.fill(owner, secondPart[processor], secondPart[processor + 1], processor);
    }
    boolean stamps = system.processorGroups().stream().anyMatch(ProcessorGroup::keepsToStamps);
    forksTogether = (stamps || !system.isClocked()) && hasForks() && queuesRequests();
  }

  public Multiprocessor system() {
    return system;
  }

  public int processors() {
    return processorGroup.length;
  }

  public int modules() {
    return memoryGroup.length;
  }

  /** How many requests are issued at once, if every processor issues. */
  public int requests() {
    return owner.length;
  }

  /** How many requests can be served at once. */
  public int servers() {
    return (int) Math.min(system.ports(), system.buses().orElse(Limits.OPEN_REQUESTS));
  }

  /** How many requests of one processor of this group can wait at once. */
  public double mostWaitingOf(int group) {
    ProcessorGroup description = system.processorGroups().get(group);
    return (double) forkOf(firstProcessor[group])
        * (description.queuesRequests() || system.hasBuffers() ? description.outstanding() : 1);
  }

  /** How many requests, or forks, can wait at the port of one processor of this group. */
  public int portDepthOf(int group) {
    ProcessorGroup description = system.processorGroups().get(group);
    int buffer = network.map(wiring -> wiring.butterfly().buffer()).orElse(0);
    return description.queuesRequests()
        ? description.outstanding()
        : Math.min(description.outstanding(), Math.max(1, buffer));
  }

  /** How many requests can wait at once. */
  public double mostWaiting() {
    double most = 0;
    for (int group = 0; group < processorGroups(); group++) {
      most += system.processorGroups().get(group).count() * mostWaitingOf(group);
    }
    return most;
  }

  /**
   * Whether a processor can have requests waiting that it issued at different times, or one that is
   * only in transit.
   */
  public boolean queuesRequests() {
    return system.hasBuffers()
        || system.processorGroups().stream().anyMatch(ProcessorGroup::queuesRequests);
  }

  /**
   * Whether a processor can issue several forks at one instant. A clock rules that out, but for
   * time stamps.
   */
  public boolean issuesForksTogether() {
    return forksTogether;
  }

  /** Whether a processor may go on at another time than that of its last request's reply. */
  public boolean hasWindows() {
    return system.hasBuffers() || system.overlapsRequests();
  }

  /** Whether a processor does nothing but think, wait with one request, and have it served. */
  public boolean thinksAfterEachService() {
    return !hasForks() && !hasLatency() && !hasWindows();
  }

  /** Whether every module that has a request serves one in each cycle, and keeps the others. */
  public boolean grantsEveryCycle(TimeMatrix services) {
    return system.isClocked()
        && services.constant().equals(OptionalDouble.of(1))
        && system.interconnect() instanceof Interconnect.Crossbar
        && system.resubmission() == StandardResubmission.SAME_MODULE
        && !hasMultiplePorts();
  }

  public boolean hasLatency() {
    return latency;
  }

  public boolean hasMultiplePorts() {
    return system.ports() > modules();
  }

  public Optional<ButterflyWiring> network() {
    return network;
  }

  /** The cycles from issue to grant of a request that nothing hinders. */
  public double transit() {
    return transit;
  }

  /** How many links the network has, if there is one. */
  public int links() {
    return network.map(wiring -> (int) wiring.links()).orElse(0);
  }

  public boolean hasForks() {
    return requests() > processors();
  }

  public int processorGroups() {
    return firstProcessor.length - 1;
  }

  public int memoryGroups() {
    return firstModule.length - 1;
  }

  public int groupOfProcessor(int processor) {
    return processorGroup[processor];
  }

  public int groupOfModule(int module) {
    return memoryGroup[module];
  }

  public int firstProcessorOf(int group) {
    return firstProcessor[group];
  }

  public int firstModuleOf(int group) {
    return firstModule[group];
  }

  public int portsOf(int module) {
    return system.memoryGroups().get(memoryGroup[module]).ports();
  }

  public int forkOf(int processor) {
    return 1 + secondPart[processor + 1] - secondPart[processor];
  }

  /** The processor of each request; not to be changed. */
  int[] owners() {
    return owner;
  }

  /** A processor's further requests run from here to just before those of the next processor. */
  int secondPartOf(int processor) {
    return secondPart[processor];
  }

  private static int[] starts(IntStream counts) {
    int[] starts = IntStream.concat(IntStream.of(0), counts).toArray();
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    return starts;
  }

  private static short[] membership(int[] starts) {
    short[] groups = new short[starts[starts.length - 1]];
    for (int group = 0; group + 1 < starts.length; group++) {
      Arrays.fill(groups, starts[group], starts[group + 1], (short) group);
    }
    return groups;
  }
}
