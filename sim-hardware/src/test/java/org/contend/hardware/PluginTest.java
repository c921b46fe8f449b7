package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.contend.hardware.Systems.SIMULATOR;
import static org.contend.hardware.Systems.STRICT;
import static org.contend.hardware.Systems.always;
import static org.contend.hardware.Systems.assertCovers;
import static org.contend.hardware.Systems.cpus;
import static org.contend.hardware.Systems.modules;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Geometric;
import org.contend.core.metric.Metric;
import org.contend.core.policy.BlockedRequest;
import org.contend.core.policy.CustomArbiter;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.run.RunSettings;
import org.contend.core.run.Timeline.Span;
import org.contend.core.system.Multiprocessor;
import org.junit.jupiter.api.Test;

/** A user's own parts, used from Java. */
class PluginTest {
  private static final RunSettings SHORT = RunSettings.defaults().withCycles(2000).withWarmup(10);

  @Test
  void anArbiterSeesTheContendersAndDecides() {
    CustomArbiter highestIndex =
        Plugins.arbiter(
            contenders ->
                IntStream.range(0, contenders.size())
                    .boxed()
                    .max(Comparator.comparingInt(contenders::requester))
                    .orElseThrow());
    Multiprocessor system = Multiprocessor.clocked(cpus(3), modules(1).withArbiter(highestIndex));

    assertThat(SIMULATOR.run(system, SHORT).starved()).containsExactly(0, 1);
  }

  @Test
  void anAccessPatternIsToldTheModuleLastGranted() {
    Multiprocessor system =
        Multiprocessor.clocked(
            cpus(1).withAccess(Plugins.access(last -> (last + 1) % 3)), modules(3));

    List<Integer> visited = Grant.services(system, 1, 4).stream().map(Span::module).toList();

    int first = visited.get(0);
    assertThat(visited).containsExactly(first, (first + 1) % 3, (first + 2) % 3, first);
  }

  @Test
  void aPolicyThatAlwaysDiscardsOrRedrawsGivesStreckersThroughput() {
    double strecker = 4 * (1 - Math.pow(0.75, 4));
    for (Consumer<BlockedRequest> action :
        List.<Consumer<BlockedRequest>>of(BlockedRequest::discard, BlockedRequest::redraw)) {
      Multiprocessor system =
          Multiprocessor.of(4, 4).withResubmission(Plugins.resubmission(action));

      assertCovers(
          SIMULATOR.run(system, STRICT.withPrecision(0.006)).get(Metric.THROUGHPUT),
          strecker,
          0.02);
    }
  }

  @Test
  void refusalsAreCountedForEachRequestAfresh() {
    Multiprocessor system =
        Multiprocessor.clocked(cpus(2), modules(1).withArbiter(StandardArbiter.FIXED_PRIORITY))
            .withResubmission(
                Plugins.resubmission(
                    request -> {
                      if (request.refusals() == 4) {
                        request.discard();
                      }
                    }));

    assertThat(SIMULATOR.run(system, SHORT).get(Metric.DISCARD_RATE).mean()).isEqualTo(0.25);
  }

  /** A lone processor makes one request in a think time and a service. Four checks at 10⁻⁶. */
  @Test
  void aDistributionThatOverstatesItsMeanBiasesNothing() {
    Distribution whole = new Overstated(Geometric.of(0.25, 1));
    Distribution real = new Overstated(new Exponential(4));
    RunSettings settings = STRICT.withPrecision(0.005);

    for (Multiprocessor system :
        List.of(
            Multiprocessor.clocked(cpus(1).withThink(whole), modules(1)),
            Multiprocessor.clocked(cpus(1).withThink(always(1)), modules(1).withService(whole)),
            Multiprocessor.asynchronous(cpus(1).withThink(real), modules(1)),
            Multiprocessor.asynchronous(cpus(1), modules(1).withLatency(real)))) {
      assertCovers(SIMULATOR.run(system, settings).get(Metric.THROUGHPUT), 0.2, 0.0011);
    }
  }

  /** States a mean 2% above that of its draws. */
  private record Overstated(Distribution drawn) implements Distribution {
    @Override
    public String label() {
      return "overstated";
    }

    @Override
    public double mean() {
      return 1.02 * drawn.mean();
    }

    @Override
    public double variance() {
      return drawn.variance();
    }

    @Override
    public double quantile(double probability) {
      return drawn.quantile(probability);
    }

    @Override
    public double survival(double x) {
      return drawn.survival(x);
    }

    @Override
    public boolean isWhole() {
      return drawn.isWhole();
    }
  }

  @Test
  void anImpossibleAnswerNamesThePlugin() {
    Multiprocessor badArbiter =
        Multiprocessor.clocked(cpus(2), modules(1).withArbiter(Plugins.arbiter(contenders -> 2)));
    Multiprocessor badAccess =
        Multiprocessor.clocked(cpus(2).withAccess(Plugins.access(last -> -1)), modules(2));
    Multiprocessor badPolicy =
        Multiprocessor.clocked(cpus(2).withFork(2), modules(1))
            .withResubmission(Plugins.resubmission(BlockedRequest::discard));

    assertThatThrownBy(() -> SIMULATOR.run(badArbiter, SHORT))
        .hasMessage("the arbiter mine chose position 2 of 2");
    assertThatThrownBy(() -> SIMULATOR.run(badAccess, SHORT))
        .hasMessage("the access pattern mine chose module -1 of 2");
    assertThatThrownBy(() -> SIMULATOR.run(badPolicy, SHORT))
        .hasMessage("the resubmission policy mine cannot discard in a system with forks");
  }
}
