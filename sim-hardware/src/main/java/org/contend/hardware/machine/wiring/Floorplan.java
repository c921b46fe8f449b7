package org.contend.hardware.machine.wiring;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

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

  public Floorplan(Multiprocessor system) {
    this.system = system;
    firstProcessor = starts(system.processorGroups().stream().mapToInt(ProcessorGroup::count));
    firstModule = starts(system.memoryGroups().stream().mapToInt(MemoryGroup::count));
    processorGroup = membership(firstProcessor);
    memoryGroup = membership(firstModule);
    int processors = processorGroup.length;
    secondPart = new int[processors + 1];
    secondPart[0] = processors;
    for (int processor = 0; processor < processors; processor++) {
      int fork = system.processorGroups().get(processorGroup[processor]).fork();
      secondPart[processor + 1] = secondPart[processor] + fork - 1;
    }
    owner = new int[secondPart[processors]];
    for (int processor = 0; processor < processors; processor++) {
      owner[processor] = processor;
      Arrays.fill(owner, secondPart[processor], secondPart[processor + 1], processor);
    }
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

  /** How many requests can be open at once. */
  public int requests() {
    return owner.length;
  }

  /** How many requests can be served at once. */
  public int servers() {
    return Math.min(modules(), system.buses().orElse(modules()));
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

  public int ownerOf(int request) {
    return owner[request];
  }

  /** A processor's further requests run from here to just before those of the next processor. */
  public int secondPartOf(int processor) {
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
