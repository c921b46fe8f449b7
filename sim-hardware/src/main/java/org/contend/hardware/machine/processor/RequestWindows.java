package org.contend.hardware.machine.processor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.machine.clock.Agenda;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.RequestHistory;
import org.contend.hardware.machine.wiring.StateVector;

/**
 * Stalls the processors that may have several requests in flight. An issue takes a slot and the
 * port, and the processor goes on once it has a free slot and its port again. Nothing but an issue
 * can stall it, so a think time is never interrupted.
 */
public final class RequestWindows {
  private static final int NONE = -1;

  private final CopyLayout layout;
  private final RequestHistory history;

  /** A port that is let go in one cycle is free in the next; without a clock, at once. */
  private final double tick;

  /** Whether the ports are a network's FIFOs, so that it says when they are free. */
  private final boolean buffered;

  // By processor group.
  private final int[] outstanding;
  private final boolean[] queues;
  private final boolean[] keepsPort;

  // By processor.
  private final int[] inFlight;
  private final int[] stalls;
  private final int[] holdingPort;
  private final int[] firstFreeSlot;

  /** By the id of a free slot's first part. */
  private int[] nextFreeSlot;

  private final Batch freedPorts;

  /** The ports that are free again within the step, since time stamps may ask for that. */
  private final Batch keptPorts;

  private final Batch unstalled;
  private double portsFreeAt;

  RequestWindows(CopyLayout layout, RequestHistory history) {
    this.layout = layout;
    this.history = history;
    tick = layout.system().isClocked() ? 1 : 0;
    buffered = layout.system().hasBuffers();
    List<ProcessorGroup> groups = layout.system().processorGroups();
    outstanding = groups.stream().mapToInt(ProcessorGroup::outstanding).toArray();
    queues = new boolean[groups.size()];
    keepsPort = new boolean[groups.size()];
    for (int group = 0; group < queues.length; group++) {
      queues[group] = groups.get(group).queuesRequests();
      keepsPort[group] = groups.get(group).keepsToStamps();
    }
    int processors = layout.processors();
    inFlight = new int[processors];
    stalls = new int[processors];
    holdingPort = new int[processors];
    firstFreeSlot = IntStream.range(0, processors).toArray();
    nextFreeSlot = new int[processors];
    Arrays.fill(nextFreeSlot, NONE);
    // A processor that starts full lets go of its port once for each of its requests.
    freedPorts = layout.newBatch();
    keptPorts = new Batch(processors);
    unstalled = new Batch(processors);
    layout.whenGrown(requests -> nextFreeSlot = Arrays.copyOf(nextFreeSlot, requests));
  }

  /** Puts a free slot in the place of each processor from position {@code from} on. */
  void open(double now, Batch requests, int from) {
    for (int i = from; i < requests.size; i++) {
      int processor = requests.items[i];
      if (firstFreeSlot[processor] == NONE) {
        addSlot(processor);
      }
      int slot = firstFreeSlot[processor];
      firstFreeSlot[processor] = nextFreeSlot[slot];
      requests.items[i] = slot;
      history.lastIssue[processor] = now;
      int group = layout.groupOfRequest(processor);
      stalls[processor] += ++inFlight[processor] == outstanding[group] ? 2 : 1;
      if (queues[group]) {
        Batch ports = keepsPort[group] ? keptPorts : freedPorts;
        ports.items[ports.size++] = processor;
      }
    }
  }

  /** The requests from position {@code from} on, forks split, hold their blocking ports. */
  void holdPorts(Batch requests, int from) {
    for (int i = from; !buffered && i < requests.size; i++) {
      holdingPort[layout.ownerOf(requests.items[i])]++;
    }
  }

  /** These requests are granted or thrown away. */
  void letGo(Batch requests) {
    for (int i = 0; !buffered && i < requests.size; i++) {
      int processor = layout.ownerOf(requests.items[i]);
      if (--holdingPort[processor] == 0 && !queues[layout.groupOfRequest(processor)]) {
        freePort(processor);
      }
    }
  }

  /** Frees a processor's port for the next cycle. */
  public void freePort(int processor) {
    freedPorts.items[freedPorts.size++] = processor;
  }

  /** Frees the slots with these first parts, and returns the processors that can go on. */
  Batch close(Batch replied) {
    int size = 0;
    for (int i = 0; i < replied.size; i++) {
      int slot = replied.items[i];
      int processor = layout.ownerOf(slot);
      free(slot, processor);
      if (inFlight[processor]-- == outstanding[layout.groupOfRequest(processor)]
          && --stalls[processor] == 0) {
        unstalled.items[size++] = processor;
      }
    }
    unstalled.size = size;
    return unstalled;
  }

  /**
   * Gives back the ports that were let go before this step, and returns the processors that can go
   * on.
   */
  Batch returnPorts(double now) {
    portsFreeAt = now + tick;
    return unstall(freedPorts);
  }

  boolean hasKeptPorts() {
    return keptPorts.size > 0;
  }

  /** The same for the ports that this step's issues have not held. */
  Batch returnKeptPorts() {
    return unstall(keptPorts);
  }

  private Batch unstall(Batch ports) {
    int size = 0;
    for (int i = 0; i < ports.size; i++) {
      int processor = ports.items[i];
      unstalled.items[size] = processor;
      size += (--stalls[processor] - 1) >>> 31;
    }
    ports.size = 0;
    unstalled.size = size;
    return unstalled;
  }

  /** When the ports that were let go are free. */
  double nextDue() {
    return freedPorts.size > 0 ? portsFreeAt : Agenda.NEVER;
  }

  void describe(StateVector state) {
    for (int reasons : stalls) {
      state.add(reasons);
    }
  }

  private void addSlot(int processor) {
    int number = layout.numberOf(processor);
    int first = layout.addSlot(number);
    for (int copy = 0; copy < layout.copies(); copy++) {
      free(layout.beside(copy, first), layout.beside(copy, number));
    }
  }

  private void free(int slot, int processor) {
    nextFreeSlot[slot] = firstFreeSlot[processor];
    firstFreeSlot[processor] = slot;
  }
}
