package org.contend.analytic.bus;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.contend.analytic.frame.SystemView;
import org.contend.analytic.frame.Traffic;
import org.contend.analytic.numerics.TimeTransform;

/**
 * For each group on a bus, the one processor that stands for all the others. It keeps the bus as
 * busy as they would alone, ρ, and holds it for H: their mean holding time plus their backlog, the
 * work of theirs that a newcomer finds. So it requests at the rate ρ/((1 − ρ)H).
 *
 * <p>With two groups and constant holding times, this is the method of Nogami and Sumida. The rest
 * is our extension: several other groups are pooled, their backlogs add up, and H has the variance
 * of their holding times.
 */
final class EquivalentProcessor {
  /** A busier stand-in changes little but the number of steps that its chain needs. */
  private static final double MOST_BUSY = 0.999;

  private record PooledGroups(double utilization, double holding, double variance) {}

  private final List<FiniteSource> groups;
  private final double[] variances;
  private final double[] waitsAlone;
  private final List<PooledGroups> pools;

  EquivalentProcessor(SystemView view, Traffic traffic) {
    groups = FiniteSource.of(view, traffic);
    variances = new double[groups.size()];
    Arrays.setAll(variances, group -> traffic.service(group, 0).variance());
    waitsAlone = groups.stream().mapToDouble(Takacs::meanWait).toArray();
    pools = IntStream.range(0, groups.size()).mapToObj(this::poolOfOthers).toList();
  }

  List<FiniteSource> groups() {
    return groups;
  }

  /** Each group's backlog with the bus to itself, ρW + ρE[h²]/2h: the paper's (8). */
  double[] workAlone() {
    double[] backlogs = new double[groups.size()];
    for (int group = 0; group < backlogs.length; group++) {
      double holding = groups.get(group).holding().mean();
      double residual = (variances[group] + holding * holding) / 2;
      backlogs[group] = throughputAlone(group) * (holding * waitsAlone[group] + residual);
    }
    return backlogs;
  }

  /** The group, and then the stand-in for the others. */
  BusPlan plan(int group, double[] backlogs) {
    PooledGroups pool = pools.get(group);
    double holding = pool.holding() + overOthers(group, other -> backlogs[other]);
    double busy = Math.min(MOST_BUSY, pool.utilization());
    FiniteSource standIn =
        new FiniteSource(
            1, busy / ((1 - busy) * holding), TimeTransform.withMoments(holding, pool.variance()));
    return new BusPlan(List.of(groups.get(group), standIn));
  }

  private PooledGroups poolOfOthers(int group) {
    IntToDoubleFunction own = other -> groups.get(other).holding().mean();
    double holding = meanOverOthers(group, own);
    double variance =
        meanOverOthers(
            group,
            other -> variances[other] + StrictMath.pow(own.applyAsDouble(other) - holding, 2));
    double throughput =
        groups.size() == 2
            ? throughputAlone(1 - group)
            : pooledThroughput(group, TimeTransform.withMoments(holding, variance));
    return new PooledGroups(throughput * holding, holding, variance);
  }

  /**
   * The other groups as like processors, with the same sums of rates and of squared rates. Their
   * number need not be whole, so the result lies between those for the two nearest numbers.
   */
  private double pooledThroughput(int group, TimeTransform holding) {
    IntToDoubleFunction rates = other -> groups.get(other).count() * groups.get(other).rate();
    double total = overOthers(group, rates);
    double squares =
        overOthers(group, other -> rates.applyAsDouble(other) * groups.get(other).rate());
    double count = Math.max(1, total * total / squares);
    IntToDoubleFunction ofWhole =
        whole -> {
          FiniteSource pooled = new FiniteSource(whole, total / whole, holding);
          return pooled.throughput(Takacs.meanWait(pooled));
        };
    int fewer = (int) count;
    return (fewer + 1 - count) * ofWhole.applyAsDouble(fewer)
        + (count - fewer) * ofWhole.applyAsDouble(fewer + 1);
  }

  private double throughputAlone(int group) {
    return groups.get(group).throughput(waitsAlone[group]);
  }

  /** A mean over the requests of the other groups. */
  private double meanOverOthers(int group, IntToDoubleFunction value) {
    return overOthers(group, other -> throughputAlone(other) * value.applyAsDouble(other))
        / overOthers(group, this::throughputAlone);
  }

  private double overOthers(int group, IntToDoubleFunction term) {
    return IntStream.range(0, groups.size())
        .filter(other -> other != group)
        .mapToDouble(term)
        .reduce(0, Double::sum);
  }
}
