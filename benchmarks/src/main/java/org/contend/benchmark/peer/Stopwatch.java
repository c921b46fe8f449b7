package org.contend.benchmark.peer;

import java.util.Locale;
import java.util.function.LongSupplier;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** Times an SSJ model, and prints the line that every peer prints. */
final class Stopwatch {
  private Stopwatch() {}

  static void run(Simulator simulator, double length, LongSupplier served) {
    new Event(simulator) {
      @Override
      public void actions() {
        simulator.stop();
      }
    }.schedule(Math.nextUp(length));
    long start = System.nanoTime();
    simulator.start();
    double nanos = (double) (System.nanoTime() - start);
    double requests = (double) served.getAsLong();
    System.out.printf(
        Locale.ROOT, "throughput %.4f ns/request %.3f%n", requests / length, nanos / requests);
  }
}
