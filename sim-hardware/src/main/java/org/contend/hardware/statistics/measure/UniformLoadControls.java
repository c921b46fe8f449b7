package org.contend.hardware.statistics.measure;

import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.random.TimeMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The controls where every request goes to every module alike, and so expects its copy's total load
 * divided by M.
 */
final class UniformLoadControls extends LoadControls {
  private final int copyMask;
  private final double odds;

  // The totals by copy. A single copy's stay in registers, where each addition need not wait for
  // the last store.
  private final int[] waitingIn;
  private final int[] queuesIn;
  private final int[] busyIn;
  private final double[] endsIn;

  private final @Nullable ExpectedCompany expectedCompany;
  private double company;

  UniformLoadControls(Engine engine, TimeMatrix services) {
    super(engine, services);
    copyMask = layout.copies() - 1;
    odds = 1.0 / layout.plan().modules();
    waitingIn = new int[layout.copies()];
    queuesIn = new int[layout.copies()];
    busyIn = new int[layout.copies()];
    endsIn = new double[layout.copies()];
    expectedCompany = ExpectedCompany.of(engine, waitingIn).orElse(null);
  }

  @Override
  public void issued(double now, Batch requests, int from) {
    if (expectedCompany != null) {
      expectedCompany.issued(now, requests);
    }
    if (copyMask == 0) {
      arriveInOnlyCopy(requests.places, from, requests.size);
    } else {
      arrive(requests.places, from, requests.size);
    }
    if (findsServices) {
      findServices(now - openedAt, requests.places, from, requests.size);
    }
  }

  private void arrive(int[] modules, int from, int to) {
    long found = 0;
    long allWaiting = 0;
    long allQueues = 0;
    int empty = 0;
    for (int i = from; i < to; i++) {
      int copy = modules[i] & copyMask;
      int ahead = waiting[modules[i]]++;
      int isFirst = (ahead - 1) >>> 31;
      found += ahead;
      empty += isFirst;
      allWaiting += waitingIn[copy]++;
      allQueues += queuesIn[copy];
      queuesIn[copy] += isFirst;
    }
    waitingFound += found - odds * allWaiting;
    company += (double) allWaiting;
    queueFound += to - from - empty - odds * allQueues;
  }

  private void arriveInOnlyCopy(int[] modules, int from, int to) {
    long found = 0;
    long allQueues = 0;
    int queues = queuesIn[0];
    for (int i = from; i < to; i++) {
      int ahead = waiting[modules[i]]++;
      found += ahead;
      allQueues += queues;
      queues += (ahead - 1) >>> 31;
    }
    int count = to - from;
    double allWaiting = count * (waitingIn[0] + (count - 1) / 2.0);
    waitingFound += found - odds * allWaiting;
    company += allWaiting;
    queueFound += count - (queues - queuesIn[0]) - odds * allQueues;
    waitingIn[0] += count;
    queuesIn[0] = queues;
  }

  private void findServices(double time, int[] modules, int from, int to) {
    double twiceFound = 0;
    double all = 0;
    for (int i = from; i < to; i++) {
      double left = ends[modules[i]] - time;
      int copy = modules[i] & copyMask;
      twiceFound += left + Math.abs(left);
      all += endsIn[copy] - time * busyIn[copy];
    }
    serviceFound += twiceFound / 2 - odds * all;
  }

  @Override
  public void granted(double now, Batch grants, double[] lengths) {
    if (expectedCompany != null) {
      expectedCompany.countStep(now);
    }
    super.granted(now, grants, lengths);
  }

  @Override
  void close(double now, Tally tally) {
    super.close(now, tally);
    if (expectedCompany != null) {
      tally.add(Control.COMPANY_FOUND, company - expectedCompany.countUntil(now));
    }
  }

  @Override
  void removeWaiting(Batch requests) {
    int[] modules = requests.places;
    if (copyMask == 0) {
      int emptied = 0;
      for (int i = 0, count = requests.size; i < count; i++) {
        emptied += (--waiting[modules[i]] - 1) >>> 31;
      }
      waitingIn[0] -= requests.size;
      queuesIn[0] -= emptied;
      return;
    }
    for (int i = 0, count = requests.size; i < count; i++) {
      waitingIn[modules[i] & copyMask]--;
      queuesIn[modules[i] & copyMask] -= (--waiting[modules[i]] - 1) >>> 31;
    }
  }

  @Override
  void addServices(double time, Batch grants, double[] lengths) {
    if (copyMask == 0) {
      double sum = 0;
      for (int i = 0, count = grants.size; i < count; i++) {
        double end = time + lengths[i];
        ends[grants.places[i]] = end;
        sum += end;
      }
      busyIn[0] += grants.size;
      endsIn[0] += sum;
      return;
    }
    for (int i = 0; i < grants.size; i++) {
      addService(grants.places[i], time + lengths[i]);
    }
  }

  @Override
  public void finished(double now, Batch services) {
    if (expectedCompany != null) {
      expectedCompany.finished(now, services);
    }
    if (!findsServices) {
      return;
    }
    double time = now - openedAt;
    if (copyMask == 0) {
      busyIn[0] -= services.size;
      endsIn[0] -= services.size * time;
      return;
    }
    for (int i = 0; i < services.size; i++) {
      busyIn[services.places[i] & copyMask]--;
      endsIn[services.places[i] & copyMask] -= time;
    }
  }

  @Override
  void addWaiting(int module) {
    waitingIn[module & copyMask]++;
    queuesIn[module & copyMask] += waiting[module]++ == 0 ? 1 : 0;
  }

  @Override
  void addService(int module, double end) {
    ends[module] = end;
    busyIn[module & copyMask]++;
    endsIn[module & copyMask] += end;
  }
}
