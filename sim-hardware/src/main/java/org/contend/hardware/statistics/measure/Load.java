package org.contend.hardware.statistics.measure;

import java.util.stream.Stream;

/**
 * The present load of some like modules in one copy, and what their requests have added to the
 * {@link Control controls}. Times count from the start of the window.
 */
final class Load {
  /** The requests that wait. */
  int waiting;

  /** The modules at which any waits; kept only where services are not followed. */
  int queues;

  /** The modules that serve, and the sum of the times at which they will be done. */
  double busy;

  double ends;

  double waitingFound;
  double queueFound;
  double imbalanceFound;
  double serviceFound;
  double serviceTimesWaiting;
  double serviceSquared;
  double serviceTimesAllWaiting;
  double serviceTimesAllLeft;

  static Load[] idle(int count) {
    return Stream.generate(Load::new).limit(count).toArray(Load[]::new);
  }

  double serviceLeft(double time) {
    return ends - time * busy;
  }

  /** Books the controls of a system whose services usually take this long. */
  void book(double service, Tally tally) {
    double ofServices = serviceFound + serviceTimesWaiting + serviceSquared / (2 * service);
    tally.add(Control.WORK_FOUND, waitingFound + ofServices / service);
    tally.add(Control.QUEUE_FOUND, queueFound);
    tally.add(Control.IMBALANCE_FOUND, imbalanceFound);
    tally.add(Control.SERVICE_FOUND, serviceFound);
    tally.add(Control.SERVICE_TIMES_WAITING, serviceTimesWaiting);
    tally.add(Control.SERVICE_SQUARED, serviceSquared);
    tally.add(Control.SERVICE_TIMES_ALL_WAITING, serviceTimesAllWaiting);
    tally.add(Control.SERVICE_TIMES_ALL_LEFT, serviceTimesAllLeft);
  }
}
