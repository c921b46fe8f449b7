package org.contend.hardware.statistics.experiment;

import java.util.List;
import java.util.stream.IntStream;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.Mapping;
import org.contend.core.access.MarkovAccess;
import org.contend.core.access.RepeatAccess;
import org.contend.core.access.StrideAccess;
import org.contend.core.distribution.Distribution;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.machine.engine.Blueprint;
import org.contend.hardware.random.TimeMatrix;
import org.contend.hardware.random.TimeTable;

/**
 * What the description alone says about how long a run must be. A pilot cannot be trusted with
 * this: one that meets no rare long time looks quiet and converged.
 *
 * @param memory a time within which the system cannot have forgotten its state
 * @param longest the longest think plus service time that matters
 * @param rarity once in how many requests the rarest event that matters occurs
 */
record TimeScales(double memory, double longest, double rarity) {
  /** Variation below this, summed over the processors, shows in no figure. */
  private static final double NEGLIGIBLE_VARIATION = 1e-7;

  private static final double MOST_DEPHASING_ROUNDS = 1000;
  private static final double FEWEST_REQUESTS = 20_000;
  private static final double RARE_EVENTS = 1000;

  static TimeScales of(Blueprint blueprint) {
    Multiprocessor system = blueprint.system();
    double quickest =
        blueprint.service().distinct().stream().mapToDouble(TimeTable::mean).min().orElseThrow();
    Tail think = heaviest(blueprint.think(), quickest, system.processors());
    Tail service = heaviest(blueprint.service(), quickest, system.processors());
    double longest = think.reach() + service.reach();
    double memory = longest / 4;
    double rarity = Math.max(think.kurtosis(), service.kurtosis());
    for (int group = 0; group < system.processorGroups().size(); group++) {
      AccessPattern access = system.processorGroups().get(group).access();
      for (int target = 0; target < system.memoryGroups().size(); target++) {
        Distribution thinking = system.think(group, target);
        Distribution serving = system.service(group, target);
        double round = thinking.mean() + serving.mean();
        double variance = thinking.variance() + serving.variance();
        memory =
            Math.max(
                memory,
                round * Math.max(0.5, dephasingRounds(round, variance, system.isClocked())));
      }
      double round = system.think(group, 0).mean() + system.service(group, 0).mean();
      memory = Math.max(memory, round * patternRounds(access, system));
    }
    return new TimeScales(memory, longest, rarity);
  }

  /** The fewest requests that give trustworthy intervals: a thousand of the rarest events. */
  double leastRequests() {
    return Math.max(FEWEST_REQUESTS, RARE_EVENTS * rarity);
  }

  private static Tail heaviest(TimeMatrix times, double quickestService, int processors) {
    double kurtosis = 0;
    double reach = 0;
    for (TimeTable table : times.distinct()) {
      double scale = table.mean() + quickestService;
      boolean matters =
          processors * table.distribution().variance() > NEGLIGIBLE_VARIATION * scale * scale;
      Tail tail = matters ? Tail.of(table.distribution()) : new Tail(0, table.mean());
      kurtosis = Math.max(kurtosis, tail.kurtosis());
      reach = Math.max(reach, tail.reach());
    }
    return new Tail(kurtosis, reach);
  }

  /**
   * Processors start in step, and nearly constant times take long to diffuse around their round.
   */
  private static double dephasingRounds(double round, double variance, boolean clocked) {
    if (variance == 0 || (clocked && round < 2)) {
      return 0;
    }
    return Math.min(MOST_DEPHASING_ROUNDS, round * round / (2 * Math.PI * Math.PI * variance));
  }

  /** For how many requests an access pattern stays where it is, or takes to come around. */
  private static double patternRounds(AccessPattern access, Multiprocessor system) {
    if (access instanceof RepeatAccess repeat && system.modules() > 1) {
      return stay(repeat.probability());
    }
    if (access instanceof MarkovAccess markov) {
      List<List<Double>> rows = markov.transitions();
      return IntStream.range(0, rows.size())
          .mapToDouble(i -> stay(rows.get(i).get(i)))
          .max()
          .orElse(0);
    }
    if (access instanceof StrideAccess stride
        && stride.bytes() > 0
        && system.mapping() instanceof Mapping.Block block) {
      return (double) block.size() / stride.bytes();
    }
    return 0;
  }

  private static double stay(double probability) {
    return probability < 1 ? 1 / (1 - probability) : 0;
  }
}
