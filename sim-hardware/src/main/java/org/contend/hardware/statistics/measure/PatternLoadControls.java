package org.contend.hardware.statistics.measure;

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

  PatternLoadControls(Engine engine, TimeMatrix services, TargetOdds odds) {
    super(engine, services, odds.classes(), odds::classOf);
    this.odds = odds;
    traffic = engine.machine().traffic();
  }

  @Override
  public void issued(double now, Batch requests, int from) {
    for (int i = from; i < requests.size; i++) {
      TargetOdds.OfGroup group = odds.of(layout.groupOfRequest(requests.items[i]));
      if (group != null) {
        compare(now - openedAt, requests.items[i], requests.places[i], group);
      }
      addWaiting(requests.places[i]);
    }
  }

  private void compare(double time, int request, int drawn, TargetOdds.OfGroup group) {
    int recalled = traffic.recalledBy(request);
    double[] chances = group.byClass().apply(odds.classOf(recalled));
    int first = layout.copyOf(request) * chances.length;
    double waitingFound = waiting[drawn];
    double occupied = occupation(drawn, time);
    for (int i = 0; i < chances.length; i++) {
      Load other = loads[first + i];
      waitingFound -= chances[i] * other.waiting;
      occupied -= chances[i] * (findsServices ? other.serviceLeft(time) : other.queues);
    }
    Load load = loadAt[drawn];
    if (group.extra() == 0) {
      double share = odds.shareInClass(layout.numberOf(drawn));
      double crowded = share * (findsServices ? load.busy : load.queues);
      load.imbalanceFound += crowded * (waiting[drawn] - share * load.waiting);
    } else {
      int processor = layout.numberOf(layout.ownerOf(request));
      int favoured = layout.beside(request, group.favoured().applyAsInt(processor, recalled));
      waitingFound -= group.extra() * waiting[favoured];
      occupied -= group.extra() * occupation(favoured, time);
    }
    load.waitingFound += waitingFound;
    if (findsServices) {
      load.serviceFound += occupied;
    } else {
      load.queueFound += occupied;
    }
  }

  /** The service left at a module or, where that is not followed, whether it has a queue. */
  private double occupation(int module, double time) {
    return findsServices ? serviceLeft(module, time) : Integer.signum(waiting[module]);
  }
}
