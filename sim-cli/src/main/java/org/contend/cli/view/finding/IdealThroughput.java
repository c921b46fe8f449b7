package org.contend.cli.view.finding;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.contend.analytic.numerics.RequestWindow;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.MarkovAccess;
import org.contend.core.access.UniformAccess;
import org.contend.core.access.WeightedAccess;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Geometric;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

/**
 * The throughput that a system would have if no request ever waited. It is exact, and absent where
 * there is no formula for it.
 */
final class IdealThroughput {
  private final Multiprocessor system;
  private final int index;
  private final ProcessorGroup group;
  private final long transit;

  private IdealThroughput(Multiprocessor system, int index) {
    this.system = system;
    this.index = index;
    this.group = system.processorGroups().get(index);
    this.transit = system.transit();
  }

  static OptionalDouble throughput(Multiprocessor system) {
    double sum = 0;
    for (int i = 0; i < system.processorGroups().size(); i++) {
      ProcessorGroup group = system.processorGroups().get(i);
      sum += (double) group.count() * group.fork() * new IdealThroughput(system, i).issueRate();
    }
    return Double.isFinite(sum) ? OptionalDouble.of(sum) : OptionalDouble.empty();
  }

  /** How often one processor issues; NaN if that is not known. */
  private double issueRate() {
    if (group.broadcast() || group.replays() || buffersHinder()) {
      return Double.NaN;
    }
    if (group.outstanding() == 1 && group.fork() == 1) {
      return 1 / average(memory -> system.think(index, memory).mean() + roundTrip(memory));
    }
    boolean oneRoundTrip =
        memories().allMatch(memory -> isConstant(memory) && roundTrip(memory) == roundTrip(0));
    return oneRoundTrip && group.think().size() == 1
        ? issueRate(group.think().get(0), roundTrip(0), group.outstanding())
        : Double.NaN;
  }

  private double issueRate(Distribution think, double roundTrip, int slots) {
    double issue = system.isClocked() ? 1 : 0;
    if (slots == 1 || think.variance() == 0) {
      return 1 / Math.max(issue + think.mean(), (roundTrip + think.mean()) / slots);
    }
    if (roundTrip <= issue + (slots - 1) * (issue + think.quantile(0))) {
      return 1 / (issue + think.mean());
    }
    return system.isClocked() && think instanceof Geometric geometric && geometric.min() == 0
        ? RequestWindow.rate(geometric.p(), roundTrip - 1, slots)
        : Double.NaN;
  }

  /** A short FIFO holds back even a processor that is alone. */
  private boolean buffersHinder() {
    return system.interconnect() instanceof Interconnect.Butterfly network
        && network.buffer() > 0
        && network.buffer() < network.hop() + network.credit()
        && (network.buffer() < group.outstanding() || network.credit() > 1);
  }

  private double roundTrip(int memory) {
    return transit + system.service(index, memory).mean() + system.latency(index, memory).mean();
  }

  private boolean isConstant(int memory) {
    return system.service(index, memory).variance() == 0
        && system.latency(index, memory).variance() == 0;
  }

  /** The mean over the processor's requests of a time that depends on the memory group. */
  private double average(IntToDoubleFunction time) {
    if (memories().allMatch(memory -> time.applyAsDouble(memory) == time.applyAsDouble(0))) {
      return time.applyAsDouble(0);
    }
    double[] shares = shares();
    return memories().mapToDouble(memory -> shares[memory] * time.applyAsDouble(memory)).sum();
  }

  private double[] shares() {
    if (group.access() instanceof MarkovAccess markov) {
      return markov.stationary();
    }
    double[] shares = new double[system.memoryGroups().size()];
    double[] weights =
        group.access() instanceof WeightedAccess weighted ? weighted.probabilities() : null;
    int from = 0;
    for (int memory = 0; memory < shares.length; memory++) {
      int to = from + system.memoryGroups().get(memory).count();
      shares[memory] = weights == null ? share(from, to) : Arrays.stream(weights, from, to).sum();
      from = to;
    }
    return shares;
  }

  /** The share of the requests that go to a run of modules; NaN if that is not known. */
  private double share(int from, int to) {
    double even = (double) (to - from) / system.modules();
    if (group.access() instanceof HotSpotAccess hot) {
      boolean holdsIt = hot.module() >= from && hot.module() < to;
      return (1 - hot.fraction()) * even + (holdsIt ? hot.fraction() : 0);
    }
    return group.access() instanceof UniformAccess ? even : Double.NaN;
  }

  private IntStream memories() {
    return IntStream.range(0, system.memoryGroups().size());
  }
}
