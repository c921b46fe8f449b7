package org.contend.benchmark.peer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** The basic workload on SSJ, with one event per completion. Usage: N M CYCLES */
public final class SsjCrossbar {
  private final Simulator simulator = new Simulator();
  private final RandomStream random = new LFSR113();
  private final List<Memory> memories = new ArrayList<>();
  private long served;

  private SsjCrossbar(int processors, int modules) {
    simulator.init();
    for (int module = 0; module < modules; module++) {
      memories.add(new Memory());
    }
    for (int processor = 0; processor < processors; processor++) {
      issue(processor);
    }
  }

  public static void main(String[] args) {
    SsjCrossbar model = new SsjCrossbar(Integer.parseInt(args[0]), Integer.parseInt(args[1]));
    Stopwatch.run(model.simulator, Double.parseDouble(args[2]), () -> model.served);
  }

  private void issue(int processor) {
    memories.get(random.nextInt(0, memories.size() - 1)).arrive(processor);
  }

  private final class Memory extends Event {
    private final ArrayDeque<Integer> queue = new ArrayDeque<>();

    Memory() {
      super(simulator);
    }

    void arrive(int processor) {
      queue.add(processor);
      if (queue.size() == 1) {
        schedule(1);
      }
    }

    @Override
    public void actions() {
      int processor = queue.remove();
      served++;
      if (!queue.isEmpty()) {
        schedule(1);
      }
      issue(processor);
    }
  }
}
