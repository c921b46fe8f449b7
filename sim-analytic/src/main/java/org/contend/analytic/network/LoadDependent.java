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
 * The whole memory as one load-dependent server, as Towsley (1986) treats multiple buses. Its curve
 * x(n) is that of single requests on a crossbar, which {@link ForkResponse} and {@link BusSharing}
 * then transform, and {@link ThroughputCurve#response} joins it to the think stage. Those three
 * steps are ours.
 */
public final class LoadDependent extends BuiltInModel {
  /** Up to here, the curve of redrawn requests is solved at every population. */
  private static final int DENSE = 32;

  public LoadDependent() {
    super(
        "load-dependent",
        "The memory as one load-dependent server: buses, forks and redrawn requests, with any"
            + " times",
        Set.of(Feature.CLOCKED, Feature.ASYNCHRONOUS, Feature.BUS_CONTENTION, Feature.FORKS),
        Precondition.QUEUED_OR_REDRAWN,
        Precondition.RANDOM_ACCESS,
        Precondition.FEW_CLASSES,
        Precondition.ONE_FORK_SIZE);
  }

  @Override
  protected Optional<String> obstacle(SystemView view) {
    if (redraws(view) && !view.hasAlikeModules()) {
      return Optional.of(
          "needs the same think and service time for every module, if requests are redrawn");
    }
    return Pooling.obstacle(view, work(view));
  }

  @Override
  protected double work(SystemView view) {
    return Pooling.work(
        view,
        network -> {
          int requests = network.processors() * network.fork();
          ClosedNetwork memory = network.saturated(requests);
          double solves =
              Math.min(
                  requests, DENSE * (1 + Math.max(0, StrictMath.log((double) requests / DENSE))));
          return (redraws(view)
                  ? redrawChain(network).work(requests, solves)
                  : new ModuleAggregation(memory).work())
              + (network.fork() > 1 ? ForkResponse.work(network) : 0)
              + (sharesBuses(view) ? BusSharing.work(network) : 0)
              + ThroughputCurve.work(network.processors(), peakedness(network));
        });
  }

  @Override
  protected Solution steadyState(SystemView view) {
    Pooling pooling = new Pooling(view);
    double[] delays =
        takesTurns(view)
            ? new double[] {
              Math.max(0, (view.processors() - 1) * view.service().mean() - view.think().mean())
            }
            : pooling.delays(
                (source, network) -> delay(view, network, pooling.serviceIfUnlike(source)));
    Flows flows = Flows.ofWaits(view.traffic(), (source, sink) -> delays[source]);
    if (!view.isSymmetric()) {
      flows.with(redraws(view) ? Flows.MemoryDetail.NONE : Flows.MemoryDetail.LOAD);
    }
    if (takesTurns(view)) {
      return new Assumptions(view)
          .exact(view.modules() > 1 ? flows.with(Flows.MemoryDetail.NONE) : flows);
    }
    Assumptions assumptions = new Assumptions(view).assumingBusArbiter(StandardArbiter.RANDOM);
    if (view.has(Feature.FORKS)) {
      flows.withoutParts();
    }
    return (view.hasAlikeProcessors() && !view.has(Feature.FORKS)
            ? assumptions.assumingFairArbiters()
            : assumptions.assuming(StandardArbiter.FIFO))
        .estimate(flows, point -> expectedError(view, point));
  }

  private static ExpectedError expectedError(SystemView view, OperatingPoint point) {
    double spread =
        Precondition.NO_THINK.isMet(view)
            ? 0
            : Math.max(point.serviceCv() * point.serviceCv(), point.serviceRatio());
    ExpectedError error =
        AggregationError.at(view, point)
            .or(
                point.belowBound(
                    Math.min(0.25, 0.012 * spread) / Math.sqrt(point.effectivePaths())),
                "it knows only the mean and variance of the service times, and these vary too much"
                    + " for that");
    if (view.has(Feature.FORKS)) {
      error =
          error.or(
              point.belowBound(redraws(view) ? 0.025 + 0.2 / point.processors() : 0.02),
              "it takes the parts of a fork to wait independently of each other");
    }
    return (view.has(Feature.FORKS) || !view.hasAlikeProcessors() ? error.orConvoys(point) : error)
        .plus(point.belowBound(0.005));
  }

  /** With constant times on one path, the processors fall into turns: the limit of z = 0. */
  private static boolean takesTurns(SystemView view) {
    return view.paths() == 1
        && !view.has(Feature.FORKS)
        && view.hasAlikeProcessors()
        && view.hasAlikeModules()
        && view.think().variance() == 0
        && view.service().variance() == 0;
  }

  /** The time at the memory, less one service. */
  private static double delay(SystemView view, ClosedNetwork network, Optional<ServiceMix> own) {
    ThroughputCurve curve = ofRequests(view, network);
    Optional<ForkResponse> forks =
        network.fork() > 1
            ? Optional.of(new ForkResponse(network, curve, redraws(view)))
            : Optional.empty();
    curve = forks.map(ForkResponse::curve).orElse(curve);
    if (sharesBuses(view)) {
      curve = BusSharing.limit(network, curve);
    }
    double response = curve.response(network.think(), peakedness(network));
    return Math.max(
        0,
        forks.isPresent() && own.isPresent()
            ? forks.get().responseWith(own.get(), response) - own.get().mean()
            : response - network.meanService());
  }

  private static ThroughputCurve ofRequests(SystemView view, ClosedNetwork network) {
    int requests = network.processors() * network.fork();
    if (!redraws(view)) {
      return new ThroughputCurve(new ModuleAggregation(network.saturated(requests)).throughputs());
    }
    BusyModulesChain chain = redrawChain(network);
    double[] throughputs = new double[requests + 1];
    for (int from = 0; from < requests; ) {
      int to = Math.min(requests, from + 1 + from / DENSE);
      throughputs[to] = chain.with(to).granted();
      for (int n = from + 1; n < to; n++) {
        throughputs[n] =
            ((to - n) * throughputs[from] + (n - from) * throughputs[to]) / (to - from);
      }
      from = to;
    }
    return new ThroughputCurve(throughputs);
  }

  /** A request that is redrawn in every cycle is one that is discarded and issued again at once. */
  private static BusyModulesChain redrawChain(ClosedNetwork network) {
    int requests = network.processors() * network.fork();
    return new BusyModulesChain(
        network.saturated(requests), network.fork() > 1 ? requests : network.paths(), 1);
  }

  /** The chain of redrawn single requests has counted the buses already. */
  private static boolean sharesBuses(SystemView view) {
    return view.has(Feature.BUS_CONTENTION) && (!redraws(view) || view.has(Feature.FORKS));
  }

  /**
   * A saturated memory releases processors with the squared cv c² of a fork's K services. Their
   * number in the think stage then has z = 1 + (c² − 1)·η, as in the G/G/∞ queue in heavy traffic.
   */
  private static double peakedness(ClosedNetwork network) {
    double mean = network.meanService();
    double squaredCv =
        network.average(station -> station.service().secondMoment()) / (mean * mean) - 1;
    return 1 + (squaredCv / network.fork() - 1) * network.thinkRegularity();
  }

  private static boolean redraws(SystemView view) {
    return view.system().resubmission() == StandardResubmission.RANDOM;
  }
}
