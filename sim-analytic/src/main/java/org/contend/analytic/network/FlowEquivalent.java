package org.contend.analytic.network;

import java.util.Optional;
import java.util.Set;
import org.contend.analytic.Feature;
import org.contend.analytic.Solution;
import org.contend.analytic.frame.Assumptions;
import org.contend.analytic.frame.BuiltInModel;
import org.contend.analytic.frame.ExpectedError;
import org.contend.analytic.frame.Flows;
import org.contend.analytic.frame.OperatingPoint;
import org.contend.analytic.frame.Precondition;
import org.contend.analytic.frame.SystemView;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;

/**
 * A crossbar by {@link ModuleAggregation}, which uses the whole service distribution and the mean
 * think time. The method is ours, and equals mean value analysis for exponential service.
 */
public final class FlowEquivalent extends BuiltInModel {
  public FlowEquivalent() {
    super(
        "flow-equivalent",
        "Crossbar, either timing, any loads and groups: stays accurate where service times vary",
        Set.of(Feature.CLOCKED, Feature.ASYNCHRONOUS),
        Precondition.RANDOM_ACCESS,
        Precondition.FEW_CLASSES);
  }

  @Override
  protected Optional<String> obstacle(SystemView view) {
    return Pooling.obstacle(view, work(view));
  }

  @Override
  protected double work(SystemView view) {
    return Pooling.work(view, network -> new ModuleAggregation(network).work());
  }

  @Override
  protected Solution steadyState(SystemView view) {
    double[] waits = new Pooling(view).delays((source, network) -> meanWait(network));
    Flows flows = Flows.ofWaits(view.traffic(), (source, sink) -> waits[source]);
    if (!view.isSymmetric()) {
      flows.with(Flows.MemoryDetail.LOAD);
    }
    Assumptions assumptions = new Assumptions(view).assuming(StandardResubmission.SAME_MODULE);
    if (!view.hasAlikeProcessors()) {
      return assumptions
          .assuming(StandardArbiter.FIFO)
          .estimate(flows, point -> expectedError(view, point));
    }
    // Norton's theorem holds for exponential service, and one module needs no aggregation.
    boolean exact =
        Precondition.EXPONENTIAL_SERVICE.isMet(view)
            || (view.modules() == 1
                && Precondition.EXPONENTIAL_THINK.isMet(view)
                && view.transform(view.service()).isFaithful());
    return exact
        ? assumptions.exact(flows)
        : assumptions.assumingFairArbiters().estimate(flows, point -> expectedError(view, point));
  }

  private static ExpectedError expectedError(SystemView view, OperatingPoint point) {
    return AggregationError.at(view, point).orRegularThink(point);
  }

  private static double meanWait(ClosedNetwork network) {
    int n = network.processors();
    double unhindered = network.think() + network.meanService();
    // Where the wait is too small a part of the cycle to subtract, the load is light enough for
    // the formula of Pollaczek and Khinchine.
    double light =
        network.average(
            station -> {
              double others = (n - 1) * station.chance() / unhindered;
              double idle = 1 - others * station.service().mean();
              return idle > 0.5 && others * station.service().longest() < 1
                  ? others * station.service().secondMoment() / (2 * idle)
                  : Double.POSITIVE_INFINITY;
            });
    return light < 1e-9 * unhindered
        ? light
        : Math.max(0, n / new ModuleAggregation(network).throughputs()[n] - unhindered);
  }
}
