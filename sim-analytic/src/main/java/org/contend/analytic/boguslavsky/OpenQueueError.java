package org.contend.analytic.boguslavsky;

import org.contend.analytic.frame.ExpectedError;
import org.contend.analytic.frame.OperatingPoint;

/** The error of treating each module as an open queue, which shows in small systems. */
final class OpenQueueError {
  private OpenQueueError() {}

  static ExpectedError at(OperatingPoint point) {
    double pairs = point.processors() * (point.modules() / point.skew());
    return ExpectedError.usual(point.belowBound(0.025))
        .or(
            point.belowBound(2 * point.serviceCv() * point.serviceCv() / pairs),
            "it underestimates throughput where service times vary this much in a system this"
                + " small")
        .or(
            point.belowBound(0.5 / pairs),
            "it underestimates throughput where few processors crowd one or two modules")
        .or(
            point.thinkCv() < 1 && point.serviceCv() > 0 ? 0.4 * point.utilization() / pairs : 0,
            "it gives regular think times too much credit in a system this small")
        .orRegularThink(point);
  }
}
