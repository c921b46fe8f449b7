package org.contend.analytic.bus;

import java.util.Optional;
import java.util.Set;
import org.contend.analytic.Feature;
import org.contend.analytic.ModelException;
import org.contend.analytic.Solution;
import org.contend.analytic.frame.Assumptions;
import org.contend.analytic.frame.BuiltInModel;
import org.contend.analytic.frame.ExpectedError;
import org.contend.analytic.frame.OperatingPoint;
import org.contend.analytic.frame.Precondition;
import org.contend.analytic.frame.SystemView;
import org.contend.analytic.frame.Traffic;
import org.contend.analytic.numerics.OperationBudget;

/**
 * Nogami and Sumida's equivalent-processor method for groups that share one bus. Each group in turn
 * is solved exactly beside one processor that stands for all the others; see {@link
 * EquivalentProcessor}.
 */
public final class NogamiSumida extends BuiltInModel {
  private static final double TOLERANCE = 1e-12;
  private static final int USUAL_ROUNDS = 30;
  private static final int MOST_ROUNDS = 2000;
  private static final int MOST_GROUPS = 64;

  public NogamiSumida() {
    super(
        "nogami-sumida",
        "Nogami and Sumida: groups on one asynchronous bus, each beside one equivalent processor",
        Set.of(Feature.ASYNCHRONOUS, Feature.BUS_CONTENTION),
        Precondition.ONE_BUS,
        Precondition.SEVERAL_GROUPS,
        Precondition.OWN_TIMES,
        Precondition.EXPONENTIAL_THINK,
        Precondition.ALIKE_MODULES,
        Precondition.FEW_CLASSES);
  }

  @Override
  protected Optional<String> obstacle(SystemView view) {
    return work(view) <= OperationBudget.MOST
        ? Optional.empty()
        : Optional.of(
            "needs at most 64 groups of about 80 processors or fewer, at rates less far apart");
  }

  @Override
  protected double work(SystemView view) {
    Optional<Traffic> traffic = Traffic.of(view.system(), false);
    if (traffic.isEmpty()
        || traffic.get().sources().size() > MOST_GROUPS
        || traffic.get().sources().stream().anyMatch(source -> source.count() > 100)) {
      return Double.POSITIVE_INFINITY;
    }
    EquivalentProcessor equivalent = new EquivalentProcessor(view, traffic.get());
    double work = 0;
    for (int group = 0; group < equivalent.groups().size(); group++) {
      work += USUAL_ROUNDS * (1e4 + equivalent.plan(group, equivalent.workAlone()).work());
    }
    return work;
  }

  private static ExpectedError expectedError(SystemView view, OperatingPoint point) {
    boolean poor =
        point.utilization() > 0.5
            || point.serviceCv() > 0.5
            || (point.serviceRatio() > 1 && view.system().processorGroups().size() > 2);
    return new ExpectedError(
        poor ? 0.07 : 0.01,
        "at this load, or with such holding times, a group's wait can come out up to 30% low");
  }

  @Override
  protected Solution steadyState(SystemView view) {
    // Like groups stay apart, as in the paper's Figure 7(b).
    Traffic traffic = Traffic.of(view.system(), false).orElseThrow();
    EquivalentProcessor equivalent = new EquivalentProcessor(view, traffic);
    double[] backlogs = equivalent.workAlone();
    double[] waits = new double[backlogs.length];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double change = 0;
      for (int group = waits.length - 1; group >= 0; group--) {
        double[] pair = new BusChain(equivalent.plan(group, backlogs)).waits();
        double size = pair[0] + pair[1] + Double.MIN_NORMAL;
        double moved = Math.abs(pair[0] - waits[group]) + Math.abs(pair[1] - backlogs[group]);
        change = Math.max(change, moved / size);
        waits[group] = pair[0];
        backlogs[group] = pair[1];
      }
      if (change < TOLERANCE) {
        return new Assumptions(view)
            .assumingOrderOfArrival()
            .estimate(
                FiniteSource.flows(view, traffic, waits), point -> expectedError(view, point));
      }
    }
    throw new ModelException("its iteration did not converge");
  }
}
