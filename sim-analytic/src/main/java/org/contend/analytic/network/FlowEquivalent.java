package org.contend.analytic.network;

import java.util.Arrays;
import java.util.Optional;
import org.contend.analytic.Solution;
import org.contend.analytic.frame.Assumptions;
import org.contend.analytic.frame.BuiltInModel;
import org.contend.analytic.frame.Flows;
import org.contend.analytic.frame.OperatingPoint;
import org.contend.analytic.frame.Precondition;
import org.contend.analytic.frame.SystemView;
import org.contend.analytic.frame.WeakSpots;
import org.contend.analytic.numerics.OperationBudget;
import org.contend.analytic.numerics.TimeTransform;
import org.contend.core.policy.StandardResubmission;

/**
 * Aggregation in the manner of Norton's theorem, one module at a time. Let y_m(k) be the throughput
 * per module of the think stage and m modules that hold k processors. Then y_m(k) is the throughput
 * of an M(n)/G/1 queue with k sources, whose arrival rate with r of them outside is y_(m−1)(r), and
 * the system's is M·y_M(N). Each queue is finite, so long services cannot make it hold more than N.
 */
public final class FlowEquivalent extends BuiltInModel {
  /** A busy period of so many services is as good as endless. */
  private static final double ENDLESS = 1e100;

  /** Keeps numbers that cannot matter from becoming subnormal, and so very slow. */
  private static final double FLOOR = 1e-200;

  private static final double MOST_TICKS = 1e7;

  public FlowEquivalent() {
    super(
        "flow-equivalent",
        "Uniform crossbar, either timing: stays accurate however much the service time varies",
        Precondition.CROSSBAR,
        Precondition.NO_FORK,
        Precondition.UNIFORM_ACCESS,
        Precondition.ALIKE_PROCESSORS,
        Precondition.ALIKE_MODULES);
  }

  @Override
  protected Optional<String> obstacle(SystemView view) {
    String alternative = view.system().isClocked() ? ": use boguslavsky" : "";
    return work(view) <= OperationBudget.MOST
        ? Optional.empty()
        : Optional.of("needs fewer processors or modules, as it takes N x M steps" + alternative);
  }

  @Override
  protected double work(SystemView view) {
    TimeTransform service = view.law(view.service());
    double first = thinkRate(view) < Double.POSITIVE_INFINITY ? thinkRate(view) : 0;
    double firstTicks = service.tickCount(first, mostTicks(view));
    double laterTicks = service.tickCount(laterRate(view), mostTicks(view));
    return Math.max(firstTicks, laterTicks) > MOST_TICKS
        ? Double.POSITIVE_INFINITY
        : 4.0 * view.processors() * (firstTicks + (view.modules() - 1) * laterTicks)
            + 600.0 * service.terms() * Math.sqrt(firstTicks + laterTicks);
  }

  @Override
  protected Optional<String> weakSpot(SystemView view, OperatingPoint point) {
    return WeakSpots.where(
        point.hasConflicts() && point.serviceCv() > 4.5,
        "service times that vary this much can put it several percent off");
  }

  @Override
  protected Solution steadyState(SystemView view) {
    double wait = meanWait(view);
    Flows flows = Flows.ofWaits(view.traffic(), (source, sink) -> wait);
    Assumptions assumptions = new Assumptions(view).assuming(StandardResubmission.SAME_MODULE);
    // Norton's theorem holds for exponential service, and one module needs no aggregation.
    boolean exact =
        Precondition.EXPONENTIAL_SERVICE.isMet(view)
            || (view.modules() == 1
                && Precondition.EXPONENTIAL_THINK.isMet(view)
                && view.law(view.service()).isFaithful());
    return exact ? assumptions.exact(flows) : assumptions.assumingFairArbiters().estimate(flows);
  }

  private static double meanWait(SystemView view) {
    int n = view.processors();
    int m = view.modules();
    TimeTransform service = view.law(view.service());
    double unhindered = view.think().mean() + service.mean();
    // Where the wait is too small a part of the cycle to subtract, the load is light enough for
    // the formula of Pollaczek and Khinchine.
    double rivals = (n - 1.0) / (m * unhindered);
    double idle = 1 - rivals * service.mean();
    double light = rivals * view.service().secondMoment() / (2 * idle);
    if (idle > 0.5 && light < 1e-9 * unhindered && rivals * service.longest() < 1) {
      return light;
    }
    double[] rates = new double[n + 1];
    int most = (int) Math.min(MOST_TICKS, mostTicks(view));
    double first = thinkRate(view);
    if (first == Double.POSITIVE_INFINITY) {
      Arrays.fill(rates, 1 / service.mean());
    } else {
      Arrays.setAll(rates, k -> first * k / n);
      addModule(rates, first, service.ticks(first, most), service.mean());
    }
    double later = laterRate(view);
    double[] ticks = service.ticks(later, most);
    for (int module = 2; module <= m; module++) {
      addModule(rates, later, ticks, service.mean());
    }
    return Math.max(0, n / (m * rates[n]) - unhindered);
  }

  /**
   * Turns y_(m−1) into y_m. B(r) counts the services until a queue that starts one with r
   * processors outside first has r + 1 outside; by level crossing, B(r) = 1 + the sum of B over the
   * levels that the first service passes. A clock of rate {@code clock} carries the arrivals.
   */
  private static void addModule(double[] rates, double clock, double[] ticks, double service) {
    // After t ticks from r outside: the sum of B over the levels passed, and the chance of none.
    double[] passed = new double[ticks.length];
    double[] moved = new double[ticks.length];
    double services = 1;
    for (int outside = 1; outside < rates.length; outside++) {
      OperationBudget.checkInterrupt();
      double arrival = Math.min(1, rates[outside] / clock);
      rates[outside] = 1 / (service + 1 / (rates[outside] * services));
      double below = 0;
      double still = 1;
      double left = 0;
      double further = 1;
      double undisturbed = 0;
      for (int tick = 0; tick < ticks.length; tick++) {
        further += ticks[tick] * below;
        undisturbed += ticks[tick] * still;
        double previous = passed[tick] + moved[tick] * services;
        passed[tick] = below;
        moved[tick] = left;
        below = (1 - arrival) * below + arrival * previous;
        left += arrival * still;
        still = (1 - arrival) * still + FLOOR;
      }
      services = Math.min(ENDLESS, further / undisturbed);
    }
  }

  /** y_0(N); infinite without a think time. */
  private static double thinkRate(SystemView view) {
    double think = view.think().mean();
    return think < 1e-100 * view.service().mean()
        ? Double.POSITIVE_INFINITY
        : view.processors() / (view.modules() * think);
  }

  /** No rate exceeds this once there is a module. */
  private static double laterRate(SystemView view) {
    return Math.min(thinkRate(view), 1 / view.service().mean());
  }

  /** After so many ticks, every processor has joined the queue. */
  private static double mostTicks(SystemView view) {
    return 50.0 * (view.processors() + view.modules());
  }
}
