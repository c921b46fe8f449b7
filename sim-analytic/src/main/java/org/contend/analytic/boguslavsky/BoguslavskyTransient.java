package org.contend.analytic.boguslavsky;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.contend.analytic.frame.SystemView;
import org.contend.analytic.frame.TransientSeries;
import org.contend.analytic.numerics.OperationBudget;
import org.contend.core.access.MarkovAccess;
import org.contend.core.distribution.Distribution;
import org.contend.core.metric.Metric;

/**
 * The expected-move operator of Boguslavsky et al. (1991). One operator holds those of Propositions
 * 2.1 and 3.1 to 3.3: each class of modules has its own think stages and service stages.
 */
final class BoguslavskyTransient {
  /** With more arrivals at a module in one cycle, the chance of none underflows. */
  private static final double MOST_ARRIVALS = 400;

  private static final int MOST_CLASSES = 4096;

  private final SystemView view;
  private final List<ModuleClass> classes;
  private final int cycles;
  private final IdentityHashMap<Distribution, double[]> thinkHazards = new IdentityHashMap<>();
  private final IdentityHashMap<Distribution, double[]> serviceHazards = new IdentityHashMap<>();

  BoguslavskyTransient(SystemView view, List<ModuleClass> classes, int cycles) {
    this.view = view;
    this.classes = classes;
    this.cycles = cycles;
  }

  Optional<String> obstacle() {
    if (classes.size() > MOST_CLASSES || work() > OperationBudget.MOST) {
      return Optional.of("has too many states to follow for so many cycles");
    }
    for (ModuleClass own : classes) {
      double hazard = Arrays.stream(thinkHazards(own)).max().orElseThrow();
      if (hazard * own.spread() >= 0.5) {
        return Optional.of("has no transient from p/M = 1/2 up, where its series diverges");
      }
      if (hazard * processorsPerModule(own) > MOST_ARRIVALS) {
        return Optional.of("has no transient with so many requests at one module");
      }
    }
    return Optional.empty();
  }

  double work() {
    double work = 0;
    for (ModuleClass own : classes) {
      double arrivals = 20 + 2 * Math.min(MOST_ARRIVALS, processorsPerModule(own));
      double burst = own.service().secondMoment() / own.service().mean() / own.service().mean();
      // Among unequal classes, one queue can gather all the processors.
      double held = classes.size() == 1 ? processorsPerModule(own) : view.processors();
      double queue = Math.min(arrivals * cycles, 40 * burst * (1 + held));
      work +=
          arrivals
              * (2 * arrivals * Hazards.count(own.think(), 0, cycles)
                  + queue * Hazards.count(own.service(), 1, cycles));
    }
    return work * cycles;
  }

  Map<Metric, List<Double>> follow() {
    List<ModuleClassState> states = new ArrayList<>();
    for (ModuleClass own : classes) {
      states.add(
          new ModuleClassState(own, thinkHazards(own), serviceHazards(own), view.processors()));
    }
    TransientSeries log = new TransientSeries(view.modules());
    for (int cycle = 0; cycle < cycles; cycle++) {
      double[] completions = new double[states.size()];
      double arrivals = 0;
      double waiting = 0;
      double busy = 0;
      for (int i = 0; i < completions.length; i++) {
        OperationBudget.checkInterrupt();
        ModuleClassState.CycleTotals move = states.get(i).step();
        completions[i] = move.completions();
        arrivals += move.arrivals();
        waiting += move.waiting();
        busy += move.busy();
      }
      double total = Arrays.stream(completions).reduce(0, Double::sum);
      for (int to = 0; to < completions.length; to++) {
        states.get(to).startThinking(bound(to, completions, total));
      }
      log.add(arrivals, total, waiting, busy);
    }
    return log.byCycle();
  }

  /** How many of the processors just served go to a class next. */
  private double bound(int to, double[] completions, double total) {
    if (!(view.system().processorGroups().get(0).access() instanceof MarkovAccess markov)) {
      return total * classes.get(to).share();
    }
    double sum = 0;
    for (int from = 0; from < completions.length; from++) {
      sum += completions[from] * markov.transitions().get(from).get(to);
    }
    return sum;
  }

  private double processorsPerModule(ModuleClass own) {
    return view.processors() * own.share() / own.count();
  }

  private double[] thinkHazards(ModuleClass own) {
    return thinkHazards.computeIfAbsent(own.think(), time -> Hazards.from(time, 0, cycles));
  }

  private double[] serviceHazards(ModuleClass own) {
    return serviceHazards.computeIfAbsent(own.service(), time -> Hazards.from(time, 1, cycles));
  }
}
