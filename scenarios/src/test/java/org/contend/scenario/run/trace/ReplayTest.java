package org.contend.scenario.run.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.run.SimulationResult;
import org.contend.scenario.ScenarioLoader;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.run.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a file to its figures, for kinds of trace whose right values follow by arithmetic. */
class ReplayTest {
  @TempDir Path folder;

  /** In a file, ~ ends a line. Modules hold words of 4 bytes. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          a cycle before the address @ 10 0 1024~60 0 1040~110 1 1028 @ count: 1 @ format: {columns: [cycle, operation, address]} @ 2 1 0 0
          a word that names a column @ cyc 3 port 0 addr 0c~cyc 12 port 1 addr 10 @ count: 2 @ format: {columns: [skip, cycle, skip, processor, skip, address], radix: 16} @ 1 0 0 1
          gem5's requestors @ 6,w,8,4,0,0~10,r,12,4,0,1000~6,r,24,4,0,2000 @ count: 2 @ ticks_per_cycle: 500 @ 0 0 2 1
          columns of other names @ timestamp_ns,master,addr~0,0,0x14~100,1,0x1c @ count: 2 @ ticks_per_cycle: 1, format: {columns: [tick, processor, address]} @ 0 1 0 1
          a # in the header @ Address,Core #,Cycle~0x4,0,0~0xc,1,25~0x14,2,50 @ count: 3 @ end: stop @ 0 2 0 1
          labels that start with # @ label,address,op~#0,0x0,R~a1,0x4,R~#2,0x8,R @ count: 1 @ end: stop @ 1 1 1 0
          an empty cell @ symbol\taddress\tsize~main\t0x10\t4~\t0x14\t4 @ count: 1 @ end: stop @ 1 1 0 0
          NVMain without its header @ 2 R 0x04 0x00000000 0~42 W 0x0C 0x00000000 0 @ count: 1 @ format: nvmain @ 0 1 0 1
          an instruction log @ 0, 0x400600, "add x1, x1, #4"~1, 0x400604, "ldr w0, [x1]", load, 0x54~0, 0x400608, "ldr w0, [x1]", load, 0x5c @ count: 2 @ format: {pattern: '^(?<processor>\\d+),.*, load, (?<address>\\w+)$'} @ 0 1 0 1
          any opcode @ where, how wide, what~0x40a1b0:  3, mov~0x1c00:  8, r~0x1c08:  8, w @ count: 1 @ format: {pattern: '^(?<address>\\w+):.*, (?<operation>[rw])$'} @ 1 0 1 0
          accesses that cover words @ address,size~0x0,16~0x12,4~0x1f,1 @ count: 1 @ end: stop @ 2 2 1 2
          lanes @ 1,160,-1,-1~2,164,320,-1~3,168,324,492~4,-1,328,480~5,,,484 @ count: 1 @ format: {columns: [cycle, address, address, address]} @ 3 3 2 1
          """)
  void eachModuleGetsItsRequests(
      String kind, String file, String group, String access, String counts) throws IOException {
    SimulationResult result = run(file.replace('~', '\n'), group, access, "memories: 4");

    assertThat(requestsByModule(result)).isEqualTo(counts);
  }

  @Test
  void aWarpTakesItsAddressesTogetherAndAsksForEachWordOnce() throws IOException {
    String addresses = "0 4 8 12 0 16 32 4 20 20 20 24".replace(' ', '\n');

    SimulationResult result =
        run(addresses, "count: 1, fork: 4, broadcast: true", "format: decimal", "memories: 4");

    assertThat(requestsByModule(result)).isEqualTo("4 3 2 1");
    assertThat(result.get(Metric.COMPLETION_TIME).mean()).isEqualTo(5);
  }

  @Test
  void aWideAccessReachesEveryModuleAtOnceAndAButterflyOneAfterAnother() throws IOException {
    String reads = lines(100, i -> "%d: (256) read 0x%x".formatted(i, 256 * i));
    String memory = "memories: 4, mapping: {type: interleave, bytes: 64}";

    SimulationResult direct = run(reads, "count: 1", "format: dramsys", memory);
    SimulationResult staged =
        run(reads, "count: 1", "format: dramsys", memory + ", interconnect: butterfly");

    assertThat(List.of(requestsByModule(direct), requestsByModule(staged)))
        .containsOnly("100 100 100 100");
    assertThat(direct.get(Metric.COMPLETION_TIME).mean()).isEqualTo(100);
    assertThat(staged.get(Metric.COMPLETION_TIME).mean()).isEqualTo(400);
  }

  /** Each module is a queue with given arrivals, whose waits follow from Lindley's recursion. */
  @Test
  void aTimeStampedRequestIsIssuedAtItsTimeWhateverTheMemoryDoes() throws IOException {
    int[] modules = new Random(1).ints(2000, 0, 8).toArray();
    String trace = lines(2000, i -> "0x%x READ %d".formatted(64 * modules[i], 500 + 4 * i));
    String memory = "memories: {count: 8, service: 20}, mapping: {type: interleave, bytes: 64}";
    double[] freeAt = new double[8];
    double waits = 0;
    double end = 0;
    for (int i = 0; i < modules.length; i++) {
      double start = Math.max(4 * i, freeAt[modules[i]]);
      waits += start - 4 * i;
      freeAt[modules[i]] = start + 20;
      end = Math.max(end, start + 20);
    }

    SimulationResult asRecorded = run(trace, "count: 1", "end: stop", memory);
    SimulationResult oneAtATime = run(trace, "count: 1, outstanding: 1", "end: stop", memory);

    assertThat(asRecorded.get(Metric.WAIT).mean()).isCloseTo(waits / 2000, within(1e-9));
    assertThat(asRecorded.get(Metric.COMPLETION_TIME).mean()).isEqualTo(end);
    assertThat(oneAtATime.get(Metric.COMPLETION_TIME).mean()).isEqualTo(40_000);
  }

  @Test
  void stampsThatFallInOneCycleAreIssuedInIt() throws IOException {
    String trace = "time (ns),address\n" + lines(4, i -> 1_700_000_000_000_000_001L + i + ",0x0");

    SimulationResult result = run(trace, "count: 1", "ticks_per_cycle: 4", "memories: 1");

    assertThat(result.get(Metric.WAIT).mean()).isEqualTo((0 + 1 + 2 + 3) / 4.0);
    assertThat(result.get(Metric.SLOWDOWN).mean()).isEqualTo(4);
  }

  @Test
  void ticksNeedTheirScaleAndCountFromTheEarliestStamp() throws IOException {
    String trace = lines(20, i -> "r,4096,4,0," + (5_000_000_000_000L + 1000 * i));
    String memory = "memories: {count: 1, service: 1000}";

    SimulationResult result = run(trace, "count: 2", "ticks_per_cycle: 1", memory);

    assertThat(result.get(Metric.COMPLETION_TIME).mean()).isEqualTo(40_000);
    assertThat(result.get(Metric.SLOWDOWN).mean()).isEqualTo(2);
    assertThatThrownBy(() -> run(trace, "count: 2", "end: stop", memory))
        .hasMessageContainingAll("access.ticks_per_cycle", "how many of their units make a cycle");
  }

  @Test
  void aHeaderBehindAHashNamesItsCycles() throws IOException {
    String trace = "# cycle address\n" + lines(300, i -> 10 * i + " " + (1000 + 4 * i));

    assertThat(
            run(trace, "count: 1", "end: stop", "memories: 4").get(Metric.COMPLETION_TIME).mean())
        .isEqualTo(2991);
  }

  @Test
  void aRecordingRepeatsAsAWhole() throws IOException {
    String trace = "cycle,core,address\n0,1,0xa0\n" + lines(100, i -> 5 + 10 * i + ",0,0xa0");

    SimulationResult result = run(trace, "count: 2", "end: loop", "memories: 1");

    assertThat(result.get(Metric.THROUGHPUT).mean()).isCloseTo(101 / 996.0, within(1e-9));
  }

  @Test
  void aTraceThatLeavesNothingToChanceIsNotPlayedOverAndOver() throws IOException {
    SimulationResult result =
        run("cycle,address\n0,0x0\n0,0x0", "count: 1", "end: stop", "memories: 1");

    assertThat(result.get(Metric.WAIT)).isEqualTo(new Estimate(0.5, 0));
    assertThat(result.replications()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "memories: {count: 2, service: 3} @ 0.6667 are served",
        "memories: {count: 2, service: 2}, interconnect: {type: buses, count: 1} @ 0.5 are served"
      })
  void aLoopThatOffersMoreThanCanBeServedHasNoSteadyState(String memory, String load)
      throws IOException {
    String trace = "cycle,address\n0,0x0\n1,0x4";
    String fullLoad = "memories: {count: 2, service: 2}";
    assertThat(run(trace, "count: 1", "end: loop", fullLoad).get(Metric.THROUGHPUT).mean())
        .isEqualTo(1);

    Path file =
        Files.writeString(
            folder.resolve("s.yaml"),
            "{processors: {count: 1, access: {type: trace, files: t.txt, end: loop}}, "
                + memory
                + "}");
    PointResult point =
        Runner.simulating().run(ScenarioLoader.standard().load(file)).points().get(0);

    assertThat(point.simulation().orElseThrow().converged()).isFalse();
    assertThat(point.simulation().orElseThrow().warnings())
        .anyMatch(warning -> warning.contains("overloaded") && warning.contains(load));
  }

  @Test
  void theFiguresOfAShortProgramCoverItsOwnTime() throws IOException {
    Files.writeString(folder.resolve("long.txt"), "LD 0\n".repeat(1000));
    Files.writeString(folder.resolve("short.txt"), "LD 0\n".repeat(10));

    SimulationResult result =
        run(
            """
            processors:
              - {name: cpu, count: 3, access: {type: trace, files: long.txt}}
              - {name: dsp, count: 1, access: {type: trace, files: short.txt}}
            memories: {count: 1, arbiter: round-robin}
            """);

    Map<Metric, Estimate> dsp = result.figures().processorGroups().get(1).metrics();
    assertThat(dsp.get(Metric.PROCESSOR_UTILIZATION).mean()).isEqualTo(0.25);
    assertThat(dsp.get(Metric.THROUGHPUT).mean()).isEqualTo(0.25);
    assertThat(dsp.get(Metric.COMPLETION_TIME).mean()).isEqualTo(40);
    assertThat(dsp.get(Metric.SLOWDOWN).mean()).isEqualTo(4);
    assertThat(result.figures().processors().get(3)).isEqualTo(without(dsp, Metric.BANDWIDTH));
    assertThat(result.get(Metric.COMPLETION_TIME).mean()).isEqualTo(3010);
    assertThat(result.get(Metric.FAIRNESS).mean()).isCloseTo(0.9871, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          1,2~3,4 @ count: 1, fork: 2 @ format: {columns: [address, address]} @ is a fork already
          address,size~0x0,1000000 @ count: 1 @ end: stop @ raise mapping.bytes
          address~0x0 @ count: 1 @ ticks_per_cycle: 2 @ t.txt has none
          tick,address~0,0x0~2000000,0x0 @ count: 1 @ ticks_per_cycle: 1e-9 @ span more than
          """)
  void whatHasNoMeaningIsRefused(String file, String group, String access, String reason) {
    assertThatThrownBy(() -> run(file.replace('~', '\n'), group, access, "memories: 4"))
        .hasMessageContaining(reason);
  }

  private static Map<Metric, Estimate> without(Map<Metric, Estimate> metrics, Metric left) {
    return metrics.entrySet().stream()
        .filter(entry -> entry.getKey() != left)
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  private static String requestsByModule(SimulationResult result) {
    double time = result.get(Metric.COMPLETION_TIME).mean();
    return result.figures().modules().stream()
        .map(module -> String.valueOf(Math.round(module.get(Metric.THROUGHPUT).mean() * time)))
        .collect(Collectors.joining(" "));
  }

  private SimulationResult run(String file, String group, String access, String rest)
      throws IOException {
    Files.writeString(folder.resolve("t.txt"), file);
    return run(
        "{processors: {%s, access: {type: trace, files: t.txt, %s}}, %s}"
            .formatted(group, access, rest));
  }

  private SimulationResult run(String scenario) throws IOException {
    Path file = Files.writeString(folder.resolve("s.yaml"), scenario);
    PointResult point =
        Runner.simulating().run(ScenarioLoader.standard().load(file)).points().get(0);
    assertThat(point.error()).isEmpty();
    return point.simulation().orElseThrow();
  }
}
