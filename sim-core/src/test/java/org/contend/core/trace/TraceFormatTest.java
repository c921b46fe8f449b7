package org.contend.core.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.contend.core.trace.Traces.request;
import static org.contend.core.trace.Traces.requests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.contend.core.trace.Traces.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceFormatTest {
  @TempDir Path folder;

  @Test
  void ramulatorCpuThinksForItsCountAndWritesBackStraightAfter() throws IOException {
    TraceFile trace =
        TraceFile.of(write("3 64\n14 140733836203136 0x80\n0 256"), Traces.format("ramulator-cpu"));
    assertThat(trace.formatName()).isEqualTo("ramulator-cpu");
    assertThat(Traces.isTimed(trace)).isTrue();
    assertThat(requests(trace))
        .containsExactly(
            request(64, 3), request(140733836203136L, 14), request(128, 0), request(256, 0));
  }

  @Test
  void ramulatorMemoryIsHexWithOrWithoutPrefixAndLetter() throws IOException {
    TraceFile trace = detected("0x10 R\nfF W\n20\nffffffffffffffff w\n");
    assertThat(trace.formatName()).isEqualTo("ramulator-memory");
    assertThat(Traces.isTimed(trace)).isFalse();
    assertThat(requests(trace))
        .containsExactly(request(16, 0), request(255, 0), request(32, 0), request(-1, 0));
  }

  @Test
  void ramulatorLoadStoreIsDecimalUnlessPrefixed() throws IOException {
    TraceFile trace = detected("LD 20\nST 0x20\nLD 18446744073709551615\n");
    assertThat(trace.formatName()).isEqualTo("ramulator-load-store");
    assertThat(Traces.isTimed(trace)).isFalse();
    assertThat(requests(trace)).containsExactly(request(20, 0), request(32, 0), request(-1, 0));
  }

  @Test
  void dramsim3GivesTheEarliestCycle() throws IOException {
    TraceFile trace = detected("0x40 READ  30\n80 P_MEM_WR\t5000000000\n");
    assertThat(trace.formatName()).isEqualTo("dramsim3");
    assertThat(Traces.isTimed(trace)).isTrue();
    assertThat(requests(trace))
        .containsExactly(new Request(64, 0, 30), new Request(128, 0, 5_000_000_000L));
  }

  @Test
  void lackeyThinksOnInstructionsAndModifiesTwice() throws IOException {
    TraceFile trace =
        detected(
            """
            ==77== Lackey, an example Valgrind tool
            I  0401ab70,3
            I  0401ab73,5
             S 1ffefffff8,8
            --77-- a remark
            I  0401ab78,1
             M 00000010,4
             L 00000020,8
            I  0401ab79,2
            ==77==
            """);
    assertThat(trace.formatName()).isEqualTo("lackey");
    assertThat(Traces.isTimed(trace)).isTrue();
    assertThat(requests(trace))
        .containsExactly(request(0x1ffefffff8L, 2), request(16, 1), request(16, 0), request(32, 0));
  }

  @Test
  void dinThinksOnFetchesReadsOnLabel3AndSkipsTheRest() throws IOException {
    TraceFile trace =
        TraceFile.of(
            write("2 400 first\n2 404\n3 0\n0 1f\n4 0\n5 0\n1 20 4 bytes\n"), Traces.format("din"));
    assertThat(trace.formatName()).isEqualTo("din");
    assertThat(Traces.isTimed(trace)).isTrue();
    assertThat(requests(trace)).containsExactly(request(0, 2), request(31, 0), request(32, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"din | 0 1f", "lackey | L 1f,4"})
  void aTraceOfDataAloneLeavesTheTimingToItsGroup(String format, String text) throws IOException {
    assertThat(Traces.isTimed(TraceFile.of(write(text), Traces.format(format)))).isFalse();
  }

  @Test
  void linesThatFitTwoFormatsAreNotGuessedAt() throws IOException {
    Path file = write("0 1000\n1 2000\n");
    assertThatThrownBy(() -> TraceFile.of(file))
        .hasMessageContainingAll(
            "ambiguous", "format: ramulator-cpu reads it", "format: din reads it");
    assertThat(requests(TraceFile.of(file, Traces.format("din"))))
        .containsExactly(request(0x1000, 0), request(0x2000, 0));
    assertThat(requests(TraceFile.of(file, Traces.format("ramulator-cpu"))))
        .containsExactly(request(1000, 0), request(2000, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "csv; address~0x10~0x20~0x30; r10 r20 r30",
        "csv; # address op size~0x10 WRITE 4~0x20 READ 8; w10/4 r20/8",
        "lackey; ==1== Command: ./addr~SB 00401540~I  00401540,2~ M 1f,8~ S 20,2; r1f/8 w1f/8"
            + " w20/2",
        "dramsys; 0: (256) read 0x100~1: write 0x40 0xabcd; r100/256 w40",
        "dramsim3; 0x40 P_MEM_WR 1~0x80 P_FETCH 2~0xc0 BOFF 3; w40 r80 wc0",
        "din-extended; R c6c 4~I 2f6 4~W 167 10; rc6c/4 w167/16",
        "gem5; 10,w,64,4,0,0~6,r,128,8,0,1000; r80/8 | w40/4",
        "gem5; r,64,4,1000~w,128,8,0,2000,4096; r40/4 w80/8",
        "nvmain; NVMV1~0 W 0xbf dd3a1627832fff68 0000000000000000 0~9 R 0xcc 00 00 1; wbf | rcc",
        "nvmain; NVMV1~0 R 0x24   1~10 W 0x1d   0; w1d | r24",
        "spike; core 0: 3 0x10 (0x2f) x10 0x0 mem 0x20 mem 0x20 0x01; r20 w20"
      })
  void whatTheToolsWriteIsRecognisedWithItsSizesWritesAndProcessors(
      String format, String text, String accesses) throws IOException {
    TraceFile file =
        TraceFile.of(Files.writeString(folder.resolve("a.stl"), text.replace('~', '\n')));

    assertThat(file.formatName()).isEqualTo(format);
    assertThat(Traces.spelled(file)).isEqualTo(accesses);
  }

  @Test
  void cloudSuitesWiderInstructionsAreNeverReadAsTheUsualOnes() throws IOException {
    Path file = Files.write(folder.resolve("a.champsim"), Traces.cloudSuite());

    assertThat(Traces.spelled(TraceFile.of(file))).isEqualTo("r20 w10 w50");
    assertThatThrownBy(() -> TraceFile.of(file, Traces.format("champsim")))
        .hasMessageContainingAll("CloudSuite", "champsim-cloudsuite");
  }

  @Test
  void timeStampsMayRunBackwardsOnlyFromOneProcessorToAnother() throws IOException {
    assertThat(detected("cycle,core,address\n9,0,0x10\n5,1,0x20\n9,0,0x30").accesses())
        .isEqualTo(3);
    assertThatThrownBy(() -> detected("cycle,address\n9990,0xf9c\n9980,0xf98\n"))
        .hasMessageContainingAll(":3: ", "\"9980,0xf98\"", "sort the file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ramulator-cpu; 9 64; 9",
        "ramulator-cpu; 9 64; -1 64",
        "ramulator-cpu; 9 64; 9 6a",
        "ramulator-cpu; 9 64; 9 64 64 64",
        "ramulator-cpu; 9 64; 9 18446744073709551616",
        "ramulator-cpu; 9 64; 1000000000001 64",
        "ramulator-memory; 0x40 R; 0x R",
        "ramulator-memory; 0x40 R; 0x40 X",
        "ramulator-memory; 0x40 R; 0x40R",
        "ramulator-memory; 0x40 R; 0x10000000000000000 R",
        "ramulator-load-store; LD 64; LT 64",
        "ramulator-load-store; LD 64; LD",
        "dramsim3; 0x40 READ 1; 0x40 READ",
        "dramsim3; 0x40 READ 1; 0x40 READ 1.5",
        "lackey; L 40,4; L 40",
        "lackey; L 40,4; I 4g,4",
        "lackey; L 40,4; Segmentation fault",
        "lackey; L 40,4; =-1",
        "din; 0 4f; 6 40",
        "din; 0 4f; 0 4g"
      })
  void aBadLineIsQuotedWithItsNumberAndTheExpectedForm(String format, String good, String bad)
      throws IOException {
    Path file = write(good + "\r\n\r\n" + good + "\r\n" + bad + "\r\n" + good);
    String[] parts = {file + ":4: ", '"' + bad + '"', Traces.format(format).form()};
    assertThatThrownBy(() -> requests(TraceFile.of(file, Traces.format(format))))
        .isInstanceOf(TraceException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void formatsWithOptionalFieldsReadEveryShape() throws IOException {
    assertThat(requests(detected("7,r,64,8,5\n7,u,128,8,256,9\n8,w,192,8,0,12,4096\n")))
        .containsExactly(new Request(64, 0, 5), new Request(128, 0, 9), new Request(192, 0, 12));
    assertThat(requests(detected("#\n0x40: W   0x80  8   0x1\n0x44: R 0xc0 4\n#eof\n")))
        .containsExactly(request(0x80, 0), request(0xc0, 0));
    String data = "0".repeat(128);
    TraceFile nvmain =
        detected("NVMV1\n5 W 0x40 %s %1$s 3\n9 R 0x80 %1$s %1$s 1\n".formatted(data));
    assertThat(nvmain.byProcessor().stream().map(Traces::requests))
        .containsExactly(List.of(new Request(0x80, 0, 9)), List.of(new Request(0x40, 0, 5)));
  }

  @Test
  void spikeKeepsItsCoresApartAndPassesOverDisassembly() throws IOException {
    TraceFile trace =
        detected(
            """
            core   0: 0x0000000000001000 (0x00000297) auipc   t0, 0x0
            core   0: 3 0x0000000000001000 (0x00000297) x5  0x0000000000001000
            core   1: 3 0x0000000000001000 (0x00b5252f) x10 0x0 mem 0x20 mem 0x20 0x01
            core   1: exception trap_illegal_instruction, epc 0x0000000000001004
            core   0: 3 0x0000000000001004 (0x4108) x10 0x0000000000000007 mem 0x40
            """);
    assertThat(trace.byProcessor().stream().map(Traces::requests))
        .containsExactly(List.of(request(0x40, 1)), List.of(request(0x20, 0), request(0x20, 0)));
  }

  @Test
  void theNameOfADramsysFileSaysWhetherItsCyclesAreRelative() throws IOException {
    String text = "3: read 0x40\n5: (64) write 0x80 0xabcd\n";
    Path relative = Files.writeString(folder.resolve("a.rstl"), text);
    assertThat(requests(TraceFile.of(relative)))
        .isEqualTo(requests(TraceFile.of(relative, Traces.format("dramsys"))))
        .containsExactly(request(0x40, 3), request(0x80, 5));
    assertThatThrownBy(() -> detected(text))
        .hasMessageContainingAll("format: dramsys reads", "format: dramsys-relative reads");
  }

  @Test
  void champsimLoadsBeforeItStoresAndThinksOnOtherInstructions() throws IOException {
    byte[] bytes = Traces.champsim();
    for (byte[] saved : List.of(bytes, Traces.xz(bytes))) {
      TraceFile trace = TraceFile.of(Files.write(folder.resolve("a.champsimtrace"), saved));
      assertThat(trace.formatName()).isEqualTo("champsim");
      assertThat(requests(trace))
          .containsExactly(request(0x20, 2), request(0x30, 0), request(0x10, 0), request(0x50, 0));
    }
    Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, bytes.length - 1));
    assertThatThrownBy(() -> requests(TraceFile.of(cut)))
        .hasMessageContaining("in instruction 4, the file is cut short");
  }

  private TraceFile detected(String text) throws IOException {
    return TraceFile.of(write(text));
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("program.trace"), text);
  }
}
