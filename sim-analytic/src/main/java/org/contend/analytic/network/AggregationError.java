package org.contend.analytic.network;

import java.util.IntSummaryStatistics;
import org.contend.analytic.Feature;
import org.contend.analytic.frame.ExpectedError;
import org.contend.analytic.frame.OperatingPoint;
import org.contend.analytic.frame.Precondition;
import org.contend.analytic.frame.SystemView;
import org.contend.analytic.frame.Traffic;
import org.contend.core.policy.StandardResubmission;

/** The error of putting one server, or one class of processors, in the place of several. */
final class AggregationError {
  private AggregationError() {}

  static ExpectedError at(SystemView view, OperatingPoint point) {
    return ExpectedError.usual(point.belowBound(0.005))
        .or(
            point.belowBound(0.04 * Math.min(2, point.pileUp())),
            "processors pile up behind the longest services, which it follows only roughly")
        .or(
            view.hasAlikeProcessors() ? 0 : point.belowBound(pooling(view, point)),
            "it pools the processors, and a few of them are very unlike the rest")
        .or(
            Math.max(point.stalled(), point.shortfall()) * unlikeShares(view.traffic()),
            "it pools the processors, and they favour different modules")
        .or(dependence(view, point), "it takes each access to be independent of the last");
  }

  private static double pooling(SystemView view, OperatingPoint point) {
    IntSummaryStatistics forks = view.traffic().forks();
    double pileUp = point.serviceRatio() > 1 ? point.pileUp() * forks.getMax() : 0;
    return Math.max(
            0.2 * Math.sqrt(pileUp / point.processors()),
            0.2 / (point.processors() * point.effectivePaths()))
        + 0.01 * (forks.getMax() - forks.getMin());
  }

  /** The most by which two classes' shares differ, from 0 to 1. */
  private static double unlikeShares(Traffic traffic) {
    double most = 0;
    for (int source = 1; source < traffic.sources().size(); source++) {
      double distance = 0;
      for (int sink = 0; sink < traffic.sinks().size(); sink++) {
        distance += Math.abs(traffic.share(source, sink) - traffic.share(0, sink)) / 2;
      }
      most = Math.max(most, distance);
    }
    return most;
  }

  /** The parts of a fork, and redrawn requests, then keep going to the same modules. */
  private static double dependence(SystemView view, OperatingPoint point) {
    if (point.modules() == 1 || Precondition.INDEPENDENT_ACCESS.isMet(view)) {
      return 0;
    }
    if (view.has(Feature.FORKS)) {
      return point.underLoad(1);
    }
    double lost = Math.min(point.stalled(), point.shortfall());
    return Math.min(
        lost, view.system().resubmission() == StandardResubmission.SAME_MODULE ? 0.1 : 0.2);
  }
}
