package org.contend.scenario.run.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.Mapping;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.access.TraceOutline;
import org.contend.core.access.WeightedAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.Geometric;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.core.trace.TraceFile;
import org.contend.core.trace.TraceFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkloadsTest {
  @TempDir Path folder;
  private int files;

  @Test
  void fitsTheMeanThinkTimeAndTheModuleWeights() throws IOException {
    ProcessorGroup fitted = fitted(system(2, 4, trace("6 0\n0 16\n9 4 8\n")));
    assertThat(fitted.think().get(0).mean()).isCloseTo(15 / 4.0, within(1e-12));
    assertThat(fitted.think().get(0)).isInstanceOf(Geometric.class);
    assertThat(fitted.access()).isEqualTo(new WeightedAccess(List.of(0.5, 0.25, 0.25, 0.0)));
  }

  @Test
  void poolsTracesByTheProcessorsThatReplayThem() throws IOException {
    Multiprocessor system = system(3, 2, trace("9 0\n9 0\n"), trace("6 4\n"));
    assertThat(fitted(system).access()).isEqualTo(new WeightedAccess(List.of(0.8, 0.2)));
    assertThat(fitted(system).think().get(0).mean()).isCloseTo(42 / 5.0, within(1e-12));
  }

  @Test
  void inALoopTheFasterTraceWeighsMore() throws IOException {
    TraceAccess loop =
        new TraceAccess(List.of(trace("29 0\n29 0\n"), trace("9 4\n")), TraceAccess.End.LOOP);
    WeightedAccess weights = (WeightedAccess) fitted(system(2, 2, loop)).access();
    assertThat(weights.probabilities()).containsExactly(new double[] {0.25, 0.75}, within(1e-12));
  }

  @Test
  void issueCyclesCountAsThinkingLessTheServiceBetweenThem() throws IOException {
    ProcessorGroup fitted = fitted(system(1, 2, trace("0x0 READ 9\n0x4 READ 28\n")));
    assertThat(fitted.think().get(0).mean()).isCloseTo(9, within(1e-12));
    assertThat(fitted.access()).isEqualTo(AccessPattern.uniform());
  }

  @ParameterizedTest
  @CsvSource({"1, 4", "2, 7", "8, 9"})
  void issueCyclesCountLessTheLatencyThatIsSatOut(int outstanding, double think)
      throws IOException {
    ProcessorGroup group =
        system(1, 2, trace("0x0 READ 9\n0x4 READ 28\n"))
            .processorGroups()
            .get(0)
            .withLatency(new Constant(5))
            .withOutstanding(outstanding);
    ProcessorGroup fitted = fitted(Multiprocessor.clocked(group, MemoryGroup.of(2)));

    assertThat(fitted.think().get(0).mean()).isCloseTo(think, within(1e-12));
    assertThat(fitted.withThink(new Constant(0)).withAccess(group.access())).isEqualTo(group);
  }

  @Test
  void aStrideStaysInsideItsLength() {
    Multiprocessor words = system(2, 4, new StrideAccess(4, 0, 0).withLength(20));
    Multiprocessor blocks =
        system(2, 4, new StrideAccess(4, 0, 0).withLength(3 << 29))
            .withMapping(new Mapping.Block(1 << 30));

    assertThat(((WeightedAccess) fitted(words).access()).probabilities())
        .containsExactly(new double[] {0.4, 0.2, 0.2, 0.2}, within(1e-12));
    assertThat(((WeightedAccess) fitted(blocks).access()).probabilities())
        .containsExactly(new double[] {2 / 3.0, 1 / 3.0, 0, 0}, within(1e-3));
    assertThat(fitted(system(2, 4, new StrideAccess(4, 0, 0).withLength(1 << 30))).access())
        .isEqualTo(AccessPattern.uniform());
    assertThat(warning(system(2, 16, new StrideAccess(4, 0, 0).withLength(16))))
        .contains("all of the requests go to 4 of the 16 modules");
  }

  @ParameterizedTest
  @CsvSource({"0, 4096, 1", "1, 4096, 8", "4, 4096, 32", "4, 40, 10"})
  void aBroadcastForkHasOnePartForEachWord(long bytes, long length, int parts) {
    ProcessorGroup warp =
        ProcessorGroup.of(1)
            .withAccess(new StrideAccess(bytes, 0, 0).withLength(length))
            .withFork(32);

    assertThat(fitted(Multiprocessor.clocked(warp.withBroadcast(true), MemoryGroup.of(32))).fork())
        .isEqualTo(parts);
    assertThat(fitted(Multiprocessor.clocked(warp, MemoryGroup.of(32))).fork()).isEqualTo(32);
  }

  @Test
  void theGroupsThinkTimeStaysOnlyWhereTheTraceHasNone() throws IOException {
    Multiprocessor untimed = thinking(system(1, 2, trace("LD 0\nLD 4\n")));
    Multiprocessor timed = thinking(system(1, 2, trace("9 0\n9 4\n")));
    assertThat(fitted(untimed).think()).containsExactly(new Constant(3));
    assertThat(workload(untimed).warnings()).isEmpty();
    assertThat(workload(timed).warnings()).singleElement().asString().contains("is not used");
  }

  @Test
  void theFingerprintFollowsTheRequestsAndNotTheirSpelling() throws IOException {
    List<String> fingerprints = new ArrayList<>();
    for (String text : List.of("9 0\n7 4\n", "9 0\n7 8\n", "9 0\n8 4\n", "7 4\n9 0\n", "9 0\n")) {
      fingerprints.add(fingerprint(system(1, 2, trace(text))));
    }
    assertThat(fingerprints).doesNotHaveDuplicates();
    assertThat(fingerprint(system(1, 2, trace("# again\r\n9 0x0\r\n7 0x4"))))
        .isEqualTo(fingerprints.get(0));
    assertThat(fingerprint(Multiprocessor.of(2, 2))).isEmpty();
  }

  @Test
  void pointsThatPlaceTheirAddressesAlikeReadATraceOnce() throws IOException {
    Trace file = trace("9 0\n7 4\n");
    AtomicInteger passes = new AtomicInteger();
    Trace counted =
        new Trace() {
          @Override
          public String name() {
            return file.name();
          }

          @Override
          public Pace pace() {
            return file.pace();
          }

          @Override
          public TraceOutline outline() {
            return file.outline();
          }

          @Override
          public Cursor open() {
            passes.incrementAndGet();
            return file.open();
          }
        };
    List<Multiprocessor> sweep =
        IntStream.range(1, 9).mapToObj(m -> system(m, 4, counted)).toList();
    AddressWorkloads workloads = new AddressWorkloads();
    sweep.forEach(workloads::workload);
    sweep.forEach(AddressWorkloads::fingerprint);
    assertThat(passes).hasValue(1);
  }

  @Test
  void unusedModulesAreStatedWithoutAGuessAtTheCause() throws IOException {
    String lines =
        IntStream.range(0, 1000).mapToObj(i -> "LD " + 64 * i + "\n").collect(Collectors.joining());
    String strays =
        IntStream.range(0, 9).mapToObj(i -> "LD " + 4 * i + "\n").collect(Collectors.joining());
    Multiprocessor aligned = system(2, 16, trace(lines));
    assertThat(warning(aligned))
        .isEqualTo(
            "all of the requests go to 1 of the 16 modules, under the interleave mapping with 4"
                + " bytes in a row in one module");
    assertThat(warning(system(2, 16, trace(lines + strays))))
        .contains("99% of the requests go to 1 of the 16");
    assertThat(workload(aligned.withMapping(new Mapping.Interleave(64))).warnings()).isEmpty();
    assertThat(workload(aligned.withMapping(new Mapping.Xor(4))).warnings()).isEmpty();
    assertThat(warning(aligned.withMapping(new Mapping.Block(1 << 20))))
        .contains("1 of the 16 modules, under the block mapping with 1048576 bytes");
  }

  @ParameterizedTest
  @CsvSource({
    "64, 0, 16, to 1 of the 16 modules",
    "8, 0, 16, to 8 of the 16 modules",
    "24, 0, 12, to 2 of the 12 modules",
    "0, 0, 16, to 1 of the 16 modules",
    "64, 4, 16, ''",
    "64, 0, 17, ''",
    "12, 0, 16, ''",
    "1, 0, 16, ''"
  })
  void warnsOfAStrideExactlyWhenItMissesHalfTheModules(
      long bytes, long spacing, int modules, String expected) {
    Multiprocessor system = system(16, modules, new StrideAccess(bytes, 0, spacing));
    if (expected.isEmpty()) {
      assertThat(workload(system).warnings()).isEmpty();
      assertThat(fitted(system).access()).isEqualTo(AccessPattern.uniform());
    } else {
      assertThat(warning(system)).contains(expected);
    }
  }

  @Test
  void aSystemWithoutAddressesIsNotFitted() {
    assertThat(workload(Multiprocessor.of(4, 4)).fitted()).isEmpty();
  }

  private Trace trace(String text) throws IOException {
    Path file = Files.writeString(folder.resolve(files++ + ".trace"), text);
    boolean words = text.contains("LD") || text.contains("READ");
    return (words
            ? TraceFile.of(file)
            : TraceFile.of(file, TraceFormat.labelled("ramulator-cpu").orElseThrow()))
        .byProcessor()
        .get(0);
  }

  private static Multiprocessor system(int processors, int modules, Trace... traces) {
    return system(processors, modules, new TraceAccess(List.of(traces), TraceAccess.End.STOP));
  }

  private static Multiprocessor system(int processors, int modules, AccessPattern access) {
    return Multiprocessor.clocked(
        ProcessorGroup.of(processors).withAccess(access), MemoryGroup.of(modules));
  }

  private static Multiprocessor thinking(Multiprocessor system) {
    return Multiprocessor.clocked(
        system.processorGroups().get(0).withThink(new Constant(3)), system.memoryGroups().get(0));
  }

  private static AddressWorkload workload(Multiprocessor system) {
    return new AddressWorkloads().workload(system);
  }

  private static ProcessorGroup fitted(Multiprocessor system) {
    return workload(system).fitted().orElseThrow().processorGroups().get(0);
  }

  private static String warning(Multiprocessor system) {
    return String.join("\n", workload(system).warnings());
  }

  private static String fingerprint(Multiprocessor system) {
    return AddressWorkloads.fingerprint(system);
  }
}
