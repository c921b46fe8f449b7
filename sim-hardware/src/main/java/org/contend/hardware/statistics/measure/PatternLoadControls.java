package org.contend.hardware.statistics.measure;

import java.util.Optional;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.processor.TrafficSource;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.random.TimeMatrix;

/**
 * The controls for any patterns whose {@link TargetOdds odds} are known, from a total for each
 * class of modules in each copy.
 */
final class PatternLoadControls extends LoadControls {
  private final TargetOdds odds;
  private final TrafficSource traffic;
  private final int[] waitingIn;
  private final int[] queuesIn;
  private final int[] busyIn;
  private final double[] endsIn;
  private double imbalanceFound;

  PatternLoadControls(Engine engine, TimeMatrix services, TargetOdds odds) {
    super(engine, services);
    this.odds = odds;
    traffic = engine.machine().traffic();
    int totals = layout.copies() * odds.classes();
    waitingIn = new int[totals];
    queuesIn = new int[totals];
    busyIn = new int[totals];
    endsIn = new double[totals];
  }

  @Override
  public void issued(double now, Batch requests, int from) {
    for (int i = from; i < requests.size; i++) {
      Optional<TargetOdds.OfGroup> known = odds.of(layout.groupOfRequest(requests.items[i]));
      if (known.isPresent()) {
        compare(now - openedAt, requests.items[i], requests.places[i], known.get());
      }
      addWaiting(requests.places[i]);
    }
  }

  private void compare(double time, int request, int drawn, TargetOdds.OfGroup group) {
    int recalled = traffic.recalledBy(request);
    double[] chances = group.byClass().apply(odds.classOf(recalled));
    int favoured =
        layout.beside(
            request,
            group.favoured().applyAsInt(layout.numberOf(layout.ownerOf(request)), recalled));
    int first = layout.copyOf(request) * chances.length;
    double expectedWaiting = group.extra() * waiting[favoured];
    double expectedQueue = group.extra() * Integer.signum(waiting[favoured]);
    for (int i = 0; i < chances.length; i++) {
      expectedWaiting += chances[i] * waitingIn[first + i];
      expectedQueue += chances[i] * queuesIn[first + i];
    }
    waitingFound += waiting[drawn] - expectedWaiting;
    queueFound += Integer.signum(waiting[drawn]) - expectedQueue;
    if (group.extra() == 0) {
      double size = odds.sizeOf(odds.classOf(layout.numberOf(drawn)));
      imbalanceFound +=
          queuesIn[totalOf(drawn)] / size * (waiting[drawn] - waitingIn[totalOf(drawn)] / size);
    }
    if (findsServices) {
      double expected = group.extra() * Math.max(0, ends[favoured] - time);
      for (int i = 0; i < chances.length; i++) {
        expected += chances[i] * (endsIn[first + i] - time * busyIn[first + i]);
      }
      serviceFound += Math.max(0, ends[drawn] - time) - expected;
    }
  }

  @Override
  public void finished(double now, Batch services) {
    for (int i = 0; findsServices && i < services.size; i++) {
      busyIn[totalOf(services.places[i])]--;
      endsIn[totalOf(services.places[i])] -= ends[services.places[i]];
    }
  }

  @Override
  void close(double now, Tally tally) {
    super.close(now, tally);
    tally.add(Control.IMBALANCE_FOUND, imbalanceFound);
  }

  @Override
  void addWaiting(int module) {
    waitingIn[totalOf(module)]++;
    queuesIn[totalOf(module)] += (waiting[module]++ - 1) >>> 31;
  }

  @Override
  void removeWaiting(Batch requests) {
    for (int i = 0; i < requests.size; i++) {
      int module = requests.places[i];
      waitingIn[totalOf(module)]--;
      queuesIn[totalOf(module)] -= (--waiting[module] - 1) >>> 31;
    }
  }

  @Override
  void addService(int module, double end) {
    ends[module] = end;
    busyIn[totalOf(module)]++;
    endsIn[totalOf(module)] += end;
  }

  @Override
  void addServices(double time, Batch grants, double[] lengths) {
    for (int i = 0; i < grants.size; i++) {
      addService(grants.places[i], time + lengths[i]);
    }
  }

  private int totalOf(int module) {
    return layout.copyOf(module) * odds.classes() + odds.classOf(layout.numberOf(module));
  }
}
