package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.contend.hardware.Systems.SIMULATOR;
import static org.contend.hardware.Systems.STRICT;
import static org.contend.hardware.Systems.always;
import static org.contend.hardware.Systems.assertCovers;
import static org.contend.hardware.Systems.cpus;
import static org.contend.hardware.Systems.modules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.contend.core.access.StrideAccess;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Geometric;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.run.Timeline;
import org.contend.core.run.Timeline.Span;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArbitrationTest {
  @ParameterizedTest
  @EnumSource(names = {"ROUND_ROBIN", "LEAST_RECENTLY_GRANTED", "FIFO"})
  void steadyRequestersEachWinOnceInAnyRoundWhileOthersAreIdle(StandardArbiter arbiter) {
    ProcessorGroup idle = cpus(3).withThink(always(1000));
    Multiprocessor system =
        Multiprocessor.clocked(
            List.of(cpus(1), idle, cpus(2), idle, cpus(1)),
            List.of(modules(1).withArbiter(arbiter)));

    List<Integer> winners = Grant.services(system, 1, 40).stream().map(Span::processor).toList();

    assertThat(winners).hasSize(40);
    for (int from = 0; from + 4 <= winners.size(); from++) {
      assertThat(winners.subList(from, from + 4)).containsExactlyInAnyOrder(0, 4, 5, 9);
    }
  }

  /** The engine makes room for more requests in flight several times, while the queue is full. */
  @ParameterizedTest
  @EnumSource(names = {"ROUND_ROBIN", "LEAST_RECENTLY_GRANTED", "FIFO"})
  void aQueueKeepsItsOrderWhileRequestsPileUp(StandardArbiter arbiter) {
    Multiprocessor system =
        Multiprocessor.clocked(
            cpus(5).withOutstanding(100).withPort(ProcessorGroup.Port.QUEUED),
            modules(1).withArbiter(arbiter));

    List<Integer> winners = Grant.services(system, 1, 500).stream().map(Span::processor).toList();

    assertThat(winners).hasSize(500);
    for (int from = 0; from < winners.size(); from += 5) {
      assertThat(winners.subList(from, from + 5)).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
    }
  }

  /** Under {@code random} they do overtake each other, so the check can fail. */
  @ParameterizedTest
  @EnumSource
  void aProcessorsRequestsToAModuleAreServedInTheirOrderOfIssue(StandardArbiter arbiter) {
    Multiprocessor system =
        Multiprocessor.clocked(
            cpus(3)
                .withThink(Geometric.of(0.7, 0))
                .withOutstanding(40)
                .withPort(ProcessorGroup.Port.QUEUED),
            modules(2).withArbiter(arbiter));
    List<Boolean> overtaken = new ArrayList<>();

    for (Multiprocessor each : List.of(system, system.withInterconnect(Interconnect.Buses.of(1)))) {
      Map<List<Integer>, Double> lastIssues = new HashMap<>();
      Grant.spans(each, 1, 3000, Timeline.Activity.WAITING).stream()
          .filter(wait -> wait.to() < 3000)
          .sorted(Comparator.comparingDouble(Span::to))
          .forEach(
              wait -> {
                Double before =
                    lastIssues.put(List.of(wait.processor(), wait.module()), wait.from());
                overtaken.add(before != null && before > wait.from());
              });
    }

    assertThat(overtaken).hasSizeGreaterThan(2000);
    assertThat(overtaken.contains(true)).isEqualTo(arbiter == StandardArbiter.RANDOM);
  }

  /**
   * The mean is Cobham's (1954) for priorities without pre-emption. The percentile is from an
   * independent simulator, which gives 38.8 if a processor's requests are served in random order.
   */
  @Test
  void theOrderOfIssueShowsInTheTailOfTheWaits() {
    ProcessorGroup open = cpus(1).withOutstanding(100_000).withPort(ProcessorGroup.Port.QUEUED);
    Multiprocessor system =
        Multiprocessor.asynchronous(
            List.of(
                open.withThink(new Exponential(1 / 0.2)), open.withThink(new Exponential(1 / 0.6))),
            List.of(
                modules(1)
                    .withService(new Exponential(1))
                    .withArbiter(StandardArbiter.FIXED_PRIORITY)));

    SimulationResult result =
        SIMULATOR.run(system, STRICT.withCycles(100_000).withReplications(32));

    assertCovers(result.get(Metric.WAIT), 4, 0.2);
    assertCovers(result.get(Metric.WAIT_P99), 26.8, 4);
  }

  /** 16 checks at 10⁻⁶ each. */
  @ParameterizedTest
  @EnumSource(names = {"FIFO", "RANDOM"})
  void tiesNeverGoByIndex(StandardArbiter arbiter) {
    Multiprocessor system = Multiprocessor.clocked(cpus(8), modules(4).withArbiter(arbiter));

    SimulationResult result = SIMULATOR.run(system, STRICT.withCycles(40_000).withReplications(32));

    for (Map<Metric, Estimate> processor : result.figures().processors()) {
      assertCovers(processor.get(Metric.WAIT), result.get(Metric.WAIT).mean(), 0.05);
    }
    assertThat(result.figures().processors()).hasSize(8);
    assertCovers(result.get(Metric.FAIRNESS), 1, 1e-4);
  }

  /**
   * Think times bring requests out of the order of their ranks, and a second request makes a rank
   * rise while it waits.
   */
  @ParameterizedTest
  @CsvSource({"1, SAME_MODULE, 2", "1, SAME_MODULE, 0.1", "3, SAME_MODULE, 2", "1, RANDOM, 2"})
  void theLeastRecentlyGrantedWinsInALongQueue(
      int outstanding, StandardResubmission policy, double think) {
    Multiprocessor system =
        Multiprocessor.clocked(
                cpus(90)
                    .withThink(Geometric.withMean(think, 0))
                    .withOutstanding(outstanding)
                    .withPort(ProcessorGroup.Port.QUEUED),
                modules(2).withArbiter(StandardArbiter.LEAST_RECENTLY_GRANTED))
            .withResubmission(policy);
    List<Span> spans = SIMULATOR.timeline(system, 1, 500).spans();
    int[] lastGrant = new int[90];

    for (int cycle = 0; cycle < 500; cycle++) {
      int now = cycle;
      List<Span> present =
          spans.stream().filter(span -> span.from() <= now && now < span.to()).toList();
      List<Span> winners =
          present.stream().filter(span -> span.activity() == Timeline.Activity.SERVED).toList();
      for (Span winner : winners) {
        assertThat(present)
            .filteredOn(
                span ->
                    span.activity() == Timeline.Activity.WAITING
                        && span.module() == winner.module())
            .allMatch(loser -> lastGrant[loser.processor()] >= lastGrant[winner.processor()]);
      }
      winners.forEach(winner -> lastGrant[winner.processor()] = now + 1);
    }
    assertThat(Arrays.stream(lastGrant).min().orElseThrow()).as("none is lost").isGreaterThan(300);
  }

  /** Two checks at 10⁻⁶. At power-on the whole queue is tied, and later only a part of it. */
  @ParameterizedTest
  @ValueSource(ints = {0, 20})
  void manyTiedProcessorsHaveEqualChances(int cycle) {
    Multiprocessor system =
        Multiprocessor.clocked(
            cpus(48), modules(1).withArbiter(StandardArbiter.LEAST_RECENTLY_GRANTED));
    long[] wins = new long[48];
    for (int seed = 1; seed <= 2400; seed++) {
      wins[
          Grant.services(system, seed, cycle + 1).stream()
              .filter(span -> span.from() == cycle)
              .findFirst()
              .orElseThrow()
              .processor()]++;
    }

    double[] equal = DoubleStream.generate(() -> 50).limit(48).toArray();
    assertThat(new ChiSquareTest().chiSquareTest(equal, wins)).isGreaterThan(1e-6);
  }

  /**
   * Two checks at 10⁻⁶. Processors that are granted together, and then pick the same module, are
   * tied in its long queue. The modules that they came from must not decide their order.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aFewTiedProcessorsLeaveALongQueueInAnyOrder(int tied) {
    Multiprocessor system =
        Multiprocessor.clocked(
            cpus(600), modules(3).withArbiter(StandardArbiter.LEAST_RECENTLY_GRANTED));
    Span[] previous = new Span[600];
    Map<List<Number>, List<Integer>> origins = new HashMap<>();
    for (Span service : Grant.services(system, 1, 8000)) {
      Span before = previous[service.processor()];
      if (before != null && before.from() < 7000) {
        origins
            .computeIfAbsent(List.of(before.from(), service.module()), tie -> new ArrayList<>())
            .add(before.module());
      }
      previous[service.processor()] = service;
    }

    long[] orders =
        origins.values().stream()
            .filter(order -> order.size() == tied)
            .collect(Collectors.groupingBy(order -> order, Collectors.counting()))
            .values()
            .stream()
            .mapToLong(Long::longValue)
            .toArray();

    assertThat(orders).hasSize(6);
    assertThat(Arrays.stream(orders).sum()).isGreaterThan(500);
    assertThat(new ChiSquareTest().chiSquareTest(new double[] {1, 1, 1, 1, 1, 1}, orders))
        .isGreaterThan(1e-6);
  }

  /** One check at 10⁻⁶. Each processor has about ten grants, so noise alone would give 0.97. */
  @Test
  void equalProcessorsAreFairHoweverFewGrantsEachHas() {
    RunSettings brief = STRICT.withCycles(1).withWarmup(20).withReplications(16);

    assertCovers(
        SIMULATOR.run(Multiprocessor.of(20_000, 20_000), brief).get(Metric.FAIRNESS), 1, 0.01);
  }

  /** Two checks at 10⁻⁶. The order of service cannot change how many modules are busy. */
  @Test
  void aSystemTooLargeForADenseTableHasTheSameThroughputUnderRandomAsUnderFifo() {
    Estimate fifo =
        SIMULATOR.run(Multiprocessor.of(900, 400), STRICT.withCycles(100)).get(Metric.THROUGHPUT);
    Multiprocessor random =
        Multiprocessor.clocked(cpus(900), modules(400).withArbiter(StandardArbiter.RANDOM));

    Estimate throughput = SIMULATOR.run(random, STRICT.withCycles(100)).get(Metric.THROUGHPUT);

    assertThat(fifo.relativeHalfWidth()).isLessThan(0.02);
    assertThat(throughput.mean())
        .isCloseTo(fifo.mean(), within(Math.hypot(fifo.halfWidth(), throughput.halfWidth())));
  }

  @Test
  void aCrowdThatMovesFromModuleToModuleLosesNoRequest() {
    ProcessorGroup crowd = cpus(1000).withAccess(new StrideAccess(4, 0, 0));
    Multiprocessor system =
        Multiprocessor.clocked(crowd, modules(300).withArbiter(StandardArbiter.RANDOM))
            .withInterconnect(new Interconnect.Buses(1, StandardArbiter.FIXED_PRIORITY));

    SimulationResult result =
        SIMULATOR.run(
            system, RunSettings.defaults().withCycles(299_000).withWarmup(0).withReplications(1));

    // The one bus serves module 0 until it is empty, then module 1, and so on.
    assertThat(result.figures().processors())
        .allMatch(processor -> processor.get(Metric.THROUGHPUT).mean() == 299 / 299_000.0);
  }

  @Test
  void aStarvedProcessorIsReportedAndHasNoWait() {
    Multiprocessor system =
        Multiprocessor.clocked(cpus(3), modules(1).withArbiter(StandardArbiter.FIXED_PRIORITY));

    SimulationResult result = SIMULATOR.run(system, RunSettings.defaults().withCycles(1000));

    assertThat(result.starved()).containsExactly(1, 2);
    assertThat(result.warnings()).singleElement().asString().startsWith("processors 1, 2 starved");
    assertThat(result.figures().processors().get(1))
        .doesNotContainKeys(Metric.WAIT, Metric.RESPONSE);
    assertThat(result.get(Metric.QUEUE_LENGTH).mean()).isEqualTo(2);
    assertThat(result.get(Metric.WAIT).mean()).isEqualTo(2);
    assertThat(result.figures().processors().get(0).get(Metric.WAIT).mean()).isZero();
    assertThat(result.get(Metric.FAIRNESS).mean()).isCloseTo(1.0 / 3, within(1e-12));
  }

  @Test
  void aProcessorThatNeverAsksIsNotStarved() {
    Multiprocessor system =
        Multiprocessor.clocked(
            List.of(cpus(1), cpus(1).withThink(always(1e6))), List.of(modules(1)));

    assertThat(
            SIMULATOR.run(system, RunSettings.defaults().withCycles(100).withWarmup(0)).starved())
        .isEmpty();
  }

  /**
   * More than 64 processors take several words of a queue's bits, and more than 4,096 several words
   * of their marks.
   */
  @ParameterizedTest
  @ValueSource(ints = {63, 64, 65, 4096, 4200})
  void aRoundRobinGoesRoundAQueueOfAnyLength(int processors) {
    Multiprocessor system =
        Multiprocessor.clocked(
            cpus(processors), modules(1).withArbiter(StandardArbiter.ROUND_ROBIN));

    assertThat(SIMULATOR.timeline(system, 1, 2 * processors).spans())
        .filteredOn(span -> span.activity() == Timeline.Activity.SERVED)
        .hasSize(2 * processors)
        .allMatch(span -> span.processor() == span.from() % processors);
  }
}
