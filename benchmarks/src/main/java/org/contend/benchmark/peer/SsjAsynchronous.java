package org.contend.benchmark.peer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/**
 * The asynchronous workload on SSJ: exponential think and service times, first come, first served.
 * It reuses its events and counts nothing but completions. Usage: N M TIME
 */
public final class SsjAsynchronous {
  private static final double MEAN_THINK = 10;
  private static final double MEAN_SERVICE = 4;

  private final Simulator simulator = new Simulator();
  private final RandomStream random = new LFSR113();
  private final ExponentialGen think = new ExponentialGen(random, 1 / MEAN_THINK);
  private final ExponentialGen service = new ExponentialGen(random, 1 / MEAN_SERVICE);
  private final List<Memory> memories = new ArrayList<>();
  private long served;

  private SsjAsynchronous(int processors, int modules) {
    simulator.init();
    for (int module = 0; module < modules; module++) {
      memories.add(new Memory());
    }
    for (int processor = 0; processor < processors; processor++) {
      new Processor().schedule(think.nextDouble());
    }
  }

  public static void main(String[] args) {
    var model = new SsjAsynchronous(Integer.parseInt(args[0]), Integer.parseInt(args[1]));
    Stopwatch.run(model.simulator, Double.parseDouble(args[2]), () -> model.served);
  }

  private final class Processor extends Event {
    Processor() {
      super(simulator);
    }

    @Override
    public void actions() {
      memories.get(random.nextInt(0, memories.size() - 1)).arrive(this);
    }
  }

  private final class Memory extends Event {
    private final ArrayDeque<Processor> queue = new ArrayDeque<>();

    Memory() {
      super(simulator);
    }

    void arrive(Processor processor) {
      queue.add(processor);
      if (queue.size() == 1) {
        schedule(service.nextDouble());
      }
    }

    @Override
    public void actions() {
      queue.remove().schedule(think.nextDouble());
      served++;
      if (!queue.isEmpty()) {
        schedule(service.nextDouble());
      }
    }
  }
}
