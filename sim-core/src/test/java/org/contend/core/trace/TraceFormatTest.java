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
import org.junit.jupiter.params.provider.ValueSource;

class TraceFormatTest {
  @TempDir Path folder;

  @Test
  void ramulatorCpuThinksForItsCountAndWritesBackStraightAfter() throws IOException {
    TraceFile trace = detected("3 64\n14 140733836203136 0x80\n0 256");
    assertThat(trace.format()).isEqualTo(TraceFormat.RAMULATOR_CPU);
    assertThat(trace.isTimed()).isTrue();
    assertThat(requests(trace))
        .containsExactly(
            request(64, 3), request(140733836203136L, 14), request(128, 0), request(256, 0));
  }

  @Test
  void ramulatorMemoryIsHexWithOrWithoutPrefixAndLetter() throws IOException {
    TraceFile trace = detected("0x10 R\nfF W\n20\nffffffffffffffff w\n");
    assertThat(trace.format()).isEqualTo(TraceFormat.RAMULATOR_MEMORY);
    assertThat(trace.isTimed()).isFalse();
    assertThat(requests(trace))
        .containsExactly(request(16, 0), request(255, 0), request(32, 0), request(-1, 0));
  }

  @Test
  void ramulatorLoadStoreIsDecimalUnlessPrefixed() throws IOException {
    TraceFile trace = detected("LD 20\nST 0x20\nLD 18446744073709551615\n");
    assertThat(trace.format()).isEqualTo(TraceFormat.RAMULATOR_LOAD_STORE);
    assertThat(trace.isTimed()).isFalse();
    assertThat(requests(trace)).containsExactly(request(20, 0), request(32, 0), request(-1, 0));
  }

  @Test
  void dramsim3GivesTheEarliestCycle() throws IOException {
    TraceFile trace = detected("0x40 READ  30\n80 P_MEM_WR\t5000000000\n");
    assertThat(trace.format()).isEqualTo(TraceFormat.DRAMSIM3);
    assertThat(trace.isTimed()).isTrue();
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
    assertThat(trace.format()).isEqualTo(TraceFormat.LACKEY);
    assertThat(trace.isTimed()).isTrue();
    assertThat(requests(trace))
        .containsExactly(request(0x1ffefffff8L, 2), request(16, 1), request(16, 0), request(32, 0));
  }

  @Test
  void dinThinksOnFetchesReadsOnLabel3AndSkipsTheRest() throws IOException {
    TraceFile trace = detected("2 400 first\n2 404\n3 0\n0 1f\n4 0\n5 0\n1 20 4 bytes\n");
    assertThat(trace.format()).isEqualTo(TraceFormat.DIN);
    assertThat(trace.isTimed()).isTrue();
    assertThat(requests(trace)).containsExactly(request(0, 2), request(31, 0), request(32, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 1f\n1 2f\n", " L 1f,4\n S 2f,4\n"})
  void aTraceOfDataAloneLeavesTheTimingToItsGroup(String text) throws IOException {
    assertThat(detected(text).isTimed()).isFalse();
  }

  @Test
  void linesThatFitTwoFormatsAreNotGuessedAt() throws IOException {
    Path file = write("0 1000\n1 2000\n");
    assertThatThrownBy(() -> TraceFile.of(file))
        .hasMessageContainingAll("ambiguous", "ramulator-cpu and din", "set format");
    assertThat(requests(TraceFile.of(file, TraceFormat.DIN)))
        .containsExactly(request(0x1000, 0), request(0x2000, 0));
    assertThat(requests(TraceFile.of(file, TraceFormat.RAMULATOR_CPU)))
        .containsExactly(request(1000, 0), request(2000, 1));
  }

  @Test
  void aLateLineSettlesTheFormat() throws IOException {
    String either = "0 1000\n".repeat(5000);
    assertThat(detected(either + "1 10a0\n").format()).isEqualTo(TraceFormat.DIN);
    assertThat(detected(either + "6 1000\n").format()).isEqualTo(TraceFormat.RAMULATOR_CPU);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "RAMULATOR_CPU; 9 64; 9",
        "RAMULATOR_CPU; 9 64; -1 64",
        "RAMULATOR_CPU; 9 64; 9 6a",
        "RAMULATOR_CPU; 9 64; 9 64 64 64",
        "RAMULATOR_CPU; 9 64; 9 18446744073709551616",
        "RAMULATOR_CPU; 9 64; 1000000000001 64",
        "RAMULATOR_MEMORY; 0x40 R; 0x R",
        "RAMULATOR_MEMORY; 0x40 R; 0x40 X",
        "RAMULATOR_MEMORY; 0x40 R; 0x40R",
        "RAMULATOR_MEMORY; 0x40 R; 0x10000000000000000 R",
        "RAMULATOR_LOAD_STORE; LD 64; LT 64",
        "RAMULATOR_LOAD_STORE; LD 64; LD",
        "DRAMSIM3; 0x40 READ 1; 0x40 READ",
        "DRAMSIM3; 0x40 READ 1; 0x40 READ 1.5",
        "LACKEY; L 40,4; L 40",
        "LACKEY; L 40,4; I 4g,4",
        "LACKEY; L 40,4; Segmentation fault",
        "LACKEY; L 40,4; =-1",
        "DIN; 0 4f; 6 40",
        "DIN; 0 4f; 0 4g"
      })
  void aBadLineIsQuotedWithItsNumberAndTheExpectedForm(TraceFormat format, String good, String bad)
      throws IOException {
    Path file = write(good + "\r\n\r\n" + good + "\r\n" + bad + "\r\n" + good);
    String[] parts = {file + ":4: ", '"' + bad + '"', format.form()};
    assertThatThrownBy(() -> requests(TraceFile.of(file, format)))
        .isInstanceOf(TraceException.class)
        .hasMessageContainingAll(parts);
    assertThatThrownBy(() -> TraceFile.of(file)).hasMessageContainingAll(parts);
  }

  @Test
  void formatsWithOptionalFieldsReadEveryShape() throws IOException {
    assertThat(requests(detected("r,64,8,5\n7,u,128,8,256,9\n8,w,192,8,0,12,4096\n")))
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
        .isEqualTo(requests(TraceFile.of(relative, TraceFormat.DRAMSYS)))
        .containsExactly(request(0x40, 3), request(0x80, 5));
    assertThatThrownBy(() -> detected(text)).hasMessageContaining("dramsys and dramsys-relative");
  }

  @Test
  void champsimLoadsBeforeItStoresAndThinksOnOtherInstructions() throws IOException {
    byte[] bytes = Traces.champsim();
    for (byte[] saved : List.of(bytes, Traces.xz(bytes))) {
      TraceFile trace = TraceFile.of(Files.write(folder.resolve("a.champsimtrace"), saved));
      assertThat(trace.format()).isEqualTo(TraceFormat.CHAMPSIM);
      assertThat(requests(trace))
          .containsExactly(request(0x20, 2), request(0x30, 0), request(0x10, 0), request(0x50, 0));
    }
    Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, bytes.length - 1));
    assertThatThrownBy(() -> requests(TraceFile.of(cut)))
        .hasMessageContaining("cut short in instruction 4");
  }

  private TraceFile detected(String text) throws IOException {
    return TraceFile.of(write(text));
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("program.trace"), text);
  }
}
