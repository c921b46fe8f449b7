package org.contend.scenario.run.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.contend.core.access.Mapping;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.Cache;
import org.contend.core.system.Multiprocessor;
import org.contend.scenario.BundledScenario;
import org.contend.scenario.Scenario;
import org.contend.scenario.ScenarioLoader;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.run.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CacheTest {
  @TempDir Path folder;

  /** The counts are those that Cachegrind 3.19 gives in the example's record.sh. */
  @Test
  void theExamplesProgramsMissAsInCachegrindAndAreSlowedOnlyByEachOther() {
    Path example = BundledScenario.find("co-run").orElseThrow().path();
    SimulationResult together = simulate(ScenarioLoader.standard().load(example));
    List<Double> cachegrind = List.of(1024 / 8192.0, 718 / 4000.0);

    for (int group = 0; group < 2; group++) {
      Map<Metric, Estimate> shared = together.figures().processorGroups().get(group).metrics();
      String alone =
          "processors={count: 1, cache: 4KiB, access: {type: trace, files: traces/%s.lackey.gz}}"
              .formatted(together.figures().processorGroups().get(group).name());
      double ownTime =
          simulate(ScenarioLoader.standard().withOverrides(List.of(alone)).load(example))
              .get(Metric.COMPLETION_TIME)
              .mean();

      assertThat(shared.get(Metric.MISS_RATE)).isEqualTo(new Estimate(cachegrind.get(group), 0));
      assertThat(shared.get(Metric.SLOWDOWN).mean())
          .isGreaterThan(1.1)
          .isCloseTo(shared.get(Metric.COMPLETION_TIME).mean() / ownTime, within(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 16, 16", "4, 8, 64", "3, 5, 32", "64, 1, 16"})
  void missesAndWriteBacksAreThoseOfAPlainLru(int ways, int sets, int line) throws IOException {
    Random random = new Random(1);
    StringBuilder trace = new StringBuilder("op,address\n");
    List<Integer> recent = new ArrayList<>();
    List<Integer> dirty = new ArrayList<>();
    int misses = 0;
    int writeBacks = 0;
    for (int i = 0; i < 5000; i++) {
      int address = random.nextInt(2 * ways * sets * line);
      boolean writes = random.nextInt(4) == 0;
      trace.append("%s,0x%x\n".formatted(writes ? "W" : "R", address));
      Integer block = address / line;
      misses += recent.remove(block) ? 0 : 1;
      List<Integer> rivals = recent.stream().filter(it -> it % sets == block % sets).toList();
      if (rivals.size() == ways) {
        recent.remove(rivals.get(0));
        writeBacks += dirty.removeIf(rivals.get(0)::equals) ? 1 : 0;
      }
      recent.add(block);
      if (writes) {
        dirty.add(block);
      }
    }
    Files.writeString(folder.resolve("t.csv"), trace);

    SimulationResult result =
        simulate(
            load(
                "count: 1, access: {type: trace, files: t.csv}, cache: {size: %d, ways: %d, line: %d}"
                    .formatted(ways * sets * line, ways, line),
                "memories: {count: 2, service: 10}"));

    assertThat(result.get(Metric.MISS_RATE).mean()).isEqualTo(misses / 5000.0);
    assertThat(result.requests()).isEqualTo((long) (misses + writeBacks) * result.replications());
    assertThat(result.get(Metric.COMPLETION_TIME).mean())
        .isEqualTo(5000 - misses + 10 * (misses + writeBacks));
  }

  /** Eight steps to a line: seven hits of a cycle each, and a miss of 10. */
  @ParameterizedTest
  @CsvSource({"', length: 8192', 0.125, 17", "'', 0.125, 17", "', length: 4096', 0, Infinity"})
  void aStrideMissesOnceALineUnlessItsArrayFits(String length, double misses, double round)
      throws IOException {
    SimulationResult result =
        simulate(
            load(
                "count: 1, cache: 4KiB, access: {type: stride, bytes: 8" + length + "}",
                "memories: {count: 2, service: 10}"));

    assertThat(result.converged()).isTrue();
    assertThat(result.get(Metric.MISS_RATE)).isEqualTo(new Estimate(misses, 0));
    assertThat(result.get(Metric.THROUGHPUT).mean()).isCloseTo(1 / round, within(1e-9));
  }

  @Test
  void aProcessorThatOnlyHitsCountsInTheMissRateOfTheSystem() throws IOException {
    String scenario =
        """
        processors:
          - {count: 1, cache: 4KiB, access: {type: stride, bytes: 64, length: 1024}}
          - {count: 1, cache: 4KiB, access: {type: stride, bytes: 64}}
        memories: {count: 1, service: 4}
        """;

    SimulationResult result =
        simulate(
            ScenarioLoader.standard().load(Files.writeString(folder.resolve("s.yaml"), scenario)));

    assertThat(result.get(Metric.MISS_RATE).mean()).isEqualTo(1 / (1 + 4.0));
    assertThat(result.get(Metric.PROCESSING_POWER).mean()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "32KiB | interleave | 64",
        "{size: 32 kB, line: 64} | {type: interleave, bytes: 8} | 8",
        "32768 | {type: interleave} | 64",
        "0.03125MiB | interleave | 64"
      })
  void aWordIsALineUnlessTheMappingSaysOtherwise(String cache, String mapping, int word)
      throws IOException {
    Multiprocessor system =
        load(
                "count: 1, access: {type: stride, bytes: 4}, cache: " + cache,
                "memories: 2, mapping: " + mapping)
            .points()
            .get(0)
            .system();

    assertThat(system.processorGroups().get(0).cache()).contains(new Cache(32768, 4, 64));
    assertThat(system.mapping()).isEqualTo(new Mapping.Interleave(word));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "uniform | 4KiB | a cache needs addresses",
        "{type: stride, bytes: 4} | 1000 | cache.size: must be a multiple of ways times line",
        "{type: stride, bytes: 4} | {size: 4800, line: 48} | cache.line: must be a power of two",
        "{type: stride, bytes: 4} | 512GiB | cache lines in all"
      })
  void aCacheWithoutMeaningIsRefused(String access, String cache, String reason) {
    assertThatThrownBy(
            () -> load("count: 1, access: " + access + ", cache: " + cache, "memories: 2"))
        .hasMessageContaining(reason);
  }

  @Test
  void noModelAnswersForACache() throws IOException {
    Scenario scenario =
        load("count: 2, cache: 1KiB, access: {type: stride, bytes: 64}", "memories: 2");

    PointResult point = Runner.simulating().run(scenario).points().get(0);

    assertThat(point.models()).isEmpty();
    assertThat(point.skipped()).containsEntry("bounds", "needs processors without a cache");
  }

  private Scenario load(String group, String rest) throws IOException {
    String text = "{processors: {" + group + "}, " + rest + "}";
    return ScenarioLoader.standard().load(Files.writeString(folder.resolve("s.yaml"), text));
  }

  private static SimulationResult simulate(Scenario scenario) {
    return Runner.simulating().run(scenario).points().get(0).simulation().orElseThrow();
  }
}
