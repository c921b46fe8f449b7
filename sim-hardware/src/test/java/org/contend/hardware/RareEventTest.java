package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.contend.hardware.Systems.SIMULATOR;
import static org.contend.hardware.Systems.STRICT;
import static org.contend.hardware.Systems.assertCovers;
import static org.contend.hardware.Systems.cpus;
import static org.contend.hardware.Systems.modules;

import java.util.List;
import java.util.stream.LongStream;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.WeightedAccess;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Geometric;
import org.contend.core.distribution.Lognormal;
import org.contend.core.distribution.Table;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.ExactAnswers.Known;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Events that a run meets seldom or never. Intervals are at 10⁻⁶ a check. */
class RareEventTest {
  @Test
  void aRareSlowModuleIsWaitedFor() {
    SimulationResult result =
        SIMULATOR.run(Systems.rareSlowModule(3e-6), STRICT.withSeed(10).withPrecision(0.002));

    assertThat(result.converged()).isTrue();
    assertCovers(result.get(Metric.THROUGHPUT), 0.997012, 0.002);
  }

  @Test
  void aSlowModuleTooRareToMatterIsNotWaitedForAndStillLiesInTheInterval() {
    SimulationResult result = SIMULATOR.run(Systems.rareSlowModule(1e-8), STRICT);

    assertThat(result.converged()).isTrue();
    assertThat(result.requests()).isLessThan(1_000_000);
    assertCovers(result.get(Metric.THROUGHPUT), 1 / (1 + 999e-8), 0.001);
  }

  /** The network has a product form, and mean-value analysis gives its throughput as 1.65316. */
  @ParameterizedTest
  @CsvSource({"2000000000, 0.0016", "100000, 0.2"})
  void aRarelyVisitedGroupHasIntervalsThatHoldItsFigures(long cap, double widest) {
    Multiprocessor system =
        Multiprocessor.asynchronous(
            List.of(
                cpus(4)
                    .withThink(new Exponential(1))
                    .withAccess(new WeightedAccess(List.of(1.0, 1.0, 1.0, 1.0, 0.00004)))),
            List.of(
                modules(4).withService(new Exponential(1)),
                modules(1).withService(new Exponential(100))));

    SimulationResult result =
        SIMULATOR.run(system, STRICT.withPrecision(0.05).withMaxRequests(cap));

    assertCovers(
        result.figures().memoryGroups().get(1).metrics().get(Metric.MEMORY_UTILIZATION),
        1.65314e-3,
        widest);
  }

  /**
   * A round is a think time of 10, a service of 1, and a wait of about 0.04 behind the other three.
   */
  @Test
  void aLongTailThatHardlyMovesTheAnswerCostsLittle() {
    Multiprocessor system =
        Multiprocessor.asynchronous(cpus(4).withThink(new Lognormal(10, 5)), modules(4));

    SimulationResult result = SIMULATOR.run(system, STRICT.withPrecision(0.1));

    assertThat(result.converged()).isTrue();
    assertThat(result.requests()).isLessThan(2_000_000);
    assertCovers(result.get(Metric.THROUGHPUT), 4 / 11.04, 0.04);
  }

  /**
   * The second processor gets its turn only while the first is at the other module, and the third
   * never does.
   */
  @Test
  void aWaitThatOutlastsTheRunIsNotHiddenByAStarvedProcessor() {
    AccessPattern fastOnly = new WeightedAccess(List.of(1.0, 0.0));
    Multiprocessor system =
        Multiprocessor.clocked(
            List.of(
                cpus(1).withAccess(new WeightedAccess(List.of(1.0, 1e-5))),
                cpus(2).withAccess(fastOnly)),
            List.of(modules(2).withArbiter(StandardArbiter.FIXED_PRIORITY)));

    SimulationResult result =
        SIMULATOR.run(
            system,
            STRICT.withConfidence(0.95).withCycles(5000).withWarmup(0).withReplications(200));

    assertThat(result.starved()).containsExactly(2);
    assertThat(result.get(Metric.WAIT).mean()).isCloseTo(2, within(1e-4));
  }

  /** The mean of the table is 1.1, and no run can expect to meet its long service. */
  @Test
  void aStallThatIsNeverMetLiesInTheIntervalOfEveryFigureThatItMoves() {
    Distribution stall = HardSystems.rarely(1, 1e7, 1e-8);
    ProcessorGroup idle = cpus(1).withThink(Geometric.of(0.001, 0));
    RunSettings settings = RunSettings.defaults().withPrecision(0.01);

    SimulationResult serving =
        SIMULATOR.run(Multiprocessor.clocked(idle, modules(1).withService(stall)), settings);
    SimulationResult replying =
        SIMULATOR.run(Multiprocessor.clocked(idle, modules(1).withLatency(stall)), settings);

    assertCovers(serving.get(Metric.RESPONSE), 1.1, 0.2);
    assertCovers(serving.get(Metric.BANDWIDTH), 1.1 / 1000.1, 0.0002);
    assertCovers(serving.get(Metric.MEMORY_UTILIZATION), 1.1 / 1000.1, 0.0002);
    assertCovers(serving.get(Metric.PROCESSING_POWER), 999 / 1000.1, 0.01);
    assertCovers(serving.figures().processors().get(0).get(Metric.RESPONSE), 1.1, 0.2);
    assertCovers(replying.get(Metric.RESPONSE), 2.1, 0.2);
  }

  /**
   * Controls that are fitted to the few long services of a run would narrow the interval around a
   * wrong mean, which then holds the truth about half of the time. The test is binomial, at 0.1%.
   */
  @ParameterizedTest
  @ValueSource(doubles = {2, 5})
  void aHeavyTailDoesNotMisleadTheControls(double cv) {
    Known known = ExactAnswers.bus(8, 100, new Lognormal(1, cv));
    double truth = known.truth().get(Metric.WAIT);

    List<Estimate> waits =
        LongStream.rangeClosed(1, 12)
            .mapToObj(seed -> SIMULATOR.run(known.system(), RunSettings.defaults().withSeed(seed)))
            .map(result -> result.get(Metric.WAIT))
            .toList();

    assertThat(waits).allMatch(wait -> wait.halfWidth() < 0.2 * truth);
    assertThat(waits).filteredOn(wait -> wait.contains(truth)).hasSizeGreaterThanOrEqualTo(8);
  }

  @Test
  void roundingIsNotTakenForAWaitOrADifference() {
    Multiprocessor system =
        Multiprocessor.asynchronous(
            cpus(4),
            modules(1).withService(new Exponential(1)).withArbiter(StandardArbiter.FIXED_PRIORITY));

    SimulationResult result = SIMULATOR.run(system, STRICT.withPrecision(0.01));

    assertThat(result.converged()).isTrue();
    assertThat(result.replications()).isGreaterThan(1);
    assertThat(result.starved()).containsExactly(1, 2, 3);
  }

  @Test
  void aFigureThatNeverVariedIsNotCalledExact() {
    Multiprocessor idle =
        Multiprocessor.clocked(cpus(2).withThink(Geometric.of(1e-9, 0)), modules(4));
    Multiprocessor crowded = Multiprocessor.of(32, 32).withInterconnect(Interconnect.Buses.of(2));
    RunSettings brief = STRICT.withPrecision(0.05).withMaxRequests(200_000);

    SimulationResult quiet = SIMULATOR.run(idle, brief);
    Estimate busy = SIMULATOR.run(crowded, brief).get(Metric.BUS_UTILIZATION);

    assertThat(quiet.get(Metric.WAIT).mean()).isZero();
    assertThat(quiet.get(Metric.WAIT).halfWidth()).isBetween(1e-9, 1e-3);
    assertThat(quiet.waitDistribution().get(0).share().halfWidth()).isBetween(1e-9, 1e-3);
    assertThat(busy.mean()).isEqualTo(1);
    assertThat(busy.halfWidth()).isBetween(1e-9, 1e-3);
  }

  /** A request that follows the last without a pause finds its FIFO's credit still on the way. */
  @Test
  void aLoneProcessorThatSeldomWaitsForCreditHasNoExactWait() {
    Multiprocessor system =
        Multiprocessor.clocked(
                cpus(1).withThink(Table.of(List.of(50.0, 0.0), List.of(1 - 1e-9, 1e-9))),
                modules(4))
            .withInterconnect(Interconnect.Butterfly.of(2).withBuffer(1).withCredit(8));

    assertThat(SIMULATOR.run(system, STRICT.withCycles(10_000)).get(Metric.WAIT).halfWidth())
        .isBetween(1e-9, 0.1);
  }

  @Test
  void whatChanceCannotMoveIsExact() {
    RunSettings brief = STRICT.withPrecision(0.05);
    Multiprocessor discarding =
        Multiprocessor.of(4, 4).withResubmission(StandardResubmission.DISCARD);

    assertThat(SIMULATOR.run(discarding, brief).figures().metrics())
        .containsEntry(Metric.WAIT, new Estimate(0, 0))
        .containsEntry(Metric.RESPONSE, new Estimate(1, 0))
        .containsEntry(Metric.PROCESSING_POWER, new Estimate(0, 0));
    assertThat(SIMULATOR.run(Multiprocessor.of(1, 4), brief).get(Metric.THROUGHPUT))
        .isEqualTo(new Estimate(1, 0));
  }
}
