package org.contend.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.contend.scenario.Loading.SMALLEST;
import static org.contend.scenario.Loading.lines;
import static org.contend.scenario.Loading.point;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.FavouriteAccess;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.Mapping;
import org.contend.core.access.MarkovAccess;
import org.contend.core.access.RepeatAccess;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.UniformAccess;
import org.contend.core.access.WeightedAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.ContinuousUniform;
import org.contend.core.distribution.DiscreteUniform;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Gamma;
import org.contend.core.distribution.Geometric;
import org.contend.core.distribution.Lognormal;
import org.contend.core.distribution.Poisson;
import org.contend.core.distribution.Table;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.run.RunSettings;
import org.contend.core.run.TransientSettings;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each key gives the description that the manual says it does. */
class DescriptionTest {

  @Test
  void theSmallestFileIsASaturatedCrossbarWithDefaultSettings() {
    Point point = point(SMALLEST);
    assertThat(point.system()).isEqualTo(Multiprocessor.of(4, 4));
    assertThat(point.run()).isEqualTo(RunSettings.defaults());
    assertThat(point.transientSettings()).isEmpty();
    assertThat(point.models()).isEqualTo(new ModelSelection(true, List.of()));
  }

  @Test
  void aRateIsTheMemorylessThinkTimeOfEitherTiming() {
    String system = "processors: {count: 2, rate: 0.25}\nmemories: 2\n";
    assertThat(point(system).system().think(0, 0)).isEqualTo(Geometric.of(0.25, 0));
    assertThat(point(system + "timing: asynchronous").system().think(0, 0))
        .isEqualTo(new Exponential(4));
  }

  static Stream<Arguments> times() {
    Table table = Table.of(List.of(1.0, 9.0), List.of(0.75, 0.25));
    return Stream.of(
        arguments("clocked", "3", new Constant(3), new Constant(3)),
        arguments("clocked", "{type: constant, value: 3}", new Constant(3), new Constant(3)),
        arguments(
            "clocked", "{type: geometric, p: 0.25}", Geometric.of(0.25, 0), Geometric.of(0.25, 1)),
        arguments(
            "clocked", "{type: geometric, mean: 4}", Geometric.of(0.2, 0), Geometric.of(0.25, 1)),
        arguments(
            "clocked",
            "{type: geometric, mean: 4, min: 3}",
            Geometric.of(0.5, 3),
            Geometric.of(0.5, 3)),
        arguments(
            "clocked",
            "{type: uniform, max: 5}",
            new DiscreteUniform(0, 5),
            new DiscreteUniform(1, 5)),
        arguments("clocked", "{type: poisson, mean: 2.5}", Poisson.of(2.5, 0), Poisson.of(2.5, 1)),
        arguments(
            "clocked", "{type: table, values: [1, 9], probabilities: [3/4, 25%]}", table, table),
        arguments(
            "clocked",
            "{type: moments, mean: 4, cv: 2}",
            Table.withMoments(4, 2, 0),
            Table.withMoments(4, 2, 1)),
        both("0.5", new Constant(0.5)),
        both("{type: uniform, max: 2.5}", new ContinuousUniform(0, 2.5)),
        both("{type: exponential, mean: 3}", new Exponential(3)),
        both("{type: exponential, rate: 4}", new Exponential(0.25)),
        both("{type: erlang, mean: 3, k: 2}", new Gamma(3, 2)),
        both("{type: erlang, mean: 3, cv: 0.5}", new Gamma(3, 4)),
        both("{type: gamma, mean: 3, k: 2.5}", new Gamma(3, 2.5)),
        both("{type: gamma, mean: 3, cv: 2}", new Gamma(3, 0.25)),
        both("{type: lognormal, mean: 3, cv: 2}", new Lognormal(3, 2)));
  }

  private static Arguments both(String written, Distribution time) {
    return arguments("asynchronous", written, time, time);
  }

  @ParameterizedTest
  @MethodSource("times")
  void distributions(String timing, String written, Distribution think, Distribution service) {
    String direct =
        "timing: %s; processors: {count: 2, think: %s}; memories: {count: 2, service: %2$s}";
    String variable =
        "sweep: {t: %s, D: [%s]}; timing: $t; processors: {count: 2, think: $D}; memories: {count:"
            + " 2, service: $D}";
    for (String form : List.of(direct, variable)) {
      Multiprocessor system = point(lines(form.formatted(timing, written))).system();
      assertThat(system.think(0, 0)).isEqualTo(think);
      assertThat(system.service(0, 0)).isEqualTo(service);
    }
  }

  static Stream<Arguments> patterns() {
    return Stream.of(
        arguments("{type: uniform}", new UniformAccess()),
        arguments("{type: weights, weights: [3, 1]}", new WeightedAccess(List.of(3.0, 1.0))),
        arguments("{type: hot-spot, fraction: 0.1}", new HotSpotAccess(0.1, 0)),
        arguments("{type: hot-spot, fraction: 0.1, module: 1}", new HotSpotAccess(0.1, 1)),
        arguments("{type: favorite, probability: 0.8}", new FavouriteAccess(0.8)),
        arguments("{type: repeat, probability: 0.8}", new RepeatAccess(0.8)),
        arguments(
            "{type: markov, transitions: [[0, 1], [0.5, 0.5]]}",
            new MarkovAccess(List.of(List.of(0.0, 1.0), List.of(0.5, 0.5)))),
        arguments(
            "{type: stride, bytes: 8, start: 0x7fff_0000_0000_0001, spacing: 2^12}",
            new StrideAccess(8, 0x7fff_0000_0000_0001L, 4096)));
  }

  @ParameterizedTest
  @MethodSource("patterns")
  void accessPatterns(String written, AccessPattern expected) {
    Point point = point(lines("processors: {count: 2, access: " + written + "}; memories: [1, 1]"));
    assertThat(point.system().processorGroups().get(0).access()).isEqualTo(expected);
  }

  @Test
  void groupsAndTheirSurroundings() {
    Point point =
        point(
            """
            processors:
              - {name: cores, count: 3, think: [1, 2], service: [3, 4]}
              - {count: 1, fork: 2, service: 5}
            memories: [{name: near, count: 2, arbiter: round-robin}, 6]
            interconnect: {type: buses, count: 2, arbiter: fixed-priority}
            resubmission: random
            mapping: {type: block, size: 1024}
            """);
    ProcessorGroup cores =
        ProcessorGroup.of(3)
            .withName("cores")
            .withThink(new Constant(1), new Constant(2))
            .withService(new Constant(3), new Constant(4));
    MemoryGroup near = MemoryGroup.of(2).withName("near").withArbiter(StandardArbiter.ROUND_ROBIN);
    assertThat(point.system())
        .isEqualTo(
            Multiprocessor.clocked(
                    List.of(cores, ProcessorGroup.of(1).withFork(2).withService(new Constant(5))),
                    List.of(near, MemoryGroup.of(6)))
                .withInterconnect(new Interconnect.Buses(2, StandardArbiter.FIXED_PRIORITY))
                .withResubmission(StandardResubmission.RANDOM)
                .withMapping(new Mapping.Block(1024)));
  }

  @Test
  void runSettings() {
    String precise =
        "run: {seed: 9007199254740993, confidence: 99%, precision: {wait: 1%}, max_requests: 1e6,"
            + " replications: 5, per_unit: yes, precision_only: true}";
    assertThat(point(SMALLEST + precise).run())
        .isEqualTo(
            RunSettings.defaults()
                .withSeed(9_007_199_254_740_993L)
                .withConfidence(0.99)
                .withPrecision(Map.of(Metric.WAIT, 0.01))
                .withMaxRequests(1_000_000)
                .withReplications(5)
                .withPerUnit(true)
                .withPrecisionOnly(true));
    assertThat(point(SMALLEST + "run: {cycles: 500, warmup: 20}").run())
        .isEqualTo(RunSettings.defaults().withCycles(500).withReplications(10).withWarmup(20));
    assertThat(point(SMALLEST + "transient: {cycles: 25}").transientSettings())
        .contains(new TransientSettings(25, 100_000));
  }

  @Test
  void models() {
    assertThat(point(SMALLEST + "models: none").models())
        .isEqualTo(new ModelSelection(false, List.of()));
    assertThat(point(SMALLEST + "models: []").models())
        .isEqualTo(new ModelSelection(false, List.of()));
    assertThat(point(SMALLEST + "models: Strecker").models().names()).containsExactly("strecker");
    assertThat(point(SMALLEST + "models: [rate_adjusted, strecker, strecker]").models().names())
        .containsExactly("rate-adjusted", "strecker");
  }
}
