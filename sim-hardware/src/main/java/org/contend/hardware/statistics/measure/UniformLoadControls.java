package org.contend.hardware.statistics.measure;

import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.random.TimeMatrix;

/**
 * The controls where every request goes to every module alike, and so expects its copy's total load
 * divided by M.
 */
final class UniformLoadControls extends LoadControls {
  private final double odds;

  UniformLoadControls(Engine engine, TimeMatrix services) {
    super(engine, services, 1, module -> 0);
    odds = 1.0 / layout.plan().modules();
  }

  @Override
  public void issued(double now, Batch requests, int from) {
    if (findsServices) {
      findWork(now - openedAt, requests.places, from, requests.size);
    } else {
      findQueues(requests.places, from, requests.size);
    }
  }

  private void findWork(double time, int[] modules, int from, int to) {
    for (int i = from; i < to; i++) {
      int module = modules[i];
      Load load = loadAt[module];
      load.waitingFound += waiting[module]++ - odds * load.waiting++;
      load.serviceFound += serviceLeft(module, time) - odds * load.serviceLeft(time);
    }
  }

  private void findQueues(int[] modules, int from, int to) {
    for (int i = from; i < to; i++) {
      int module = modules[i];
      Load load = loadAt[module];
      int ahead = waiting[module]++;
      int isFirst = (ahead - 1) >>> 31;
      load.waitingFound += ahead - odds * load.waiting++;
      load.queueFound += 1 - isFirst - odds * load.queues;
      load.queues += isFirst;
    }
  }
}
