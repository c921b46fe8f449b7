package org.contend.core.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever happens to a file, it is read or refused with a printable message, and never crashes.
 */
class TraceMutationTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 60);
  private static final byte[] TELLING = "0x9f \t\r\n#,:;\"()-\0rW".getBytes(UTF_8);

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.contend.core.trace.TraceFormat#all")
  void mutantsAreReadOrRefusedCleanly(TraceFormat format) throws IOException {
    byte[] plain = original(format);
    Path file = Files.write(folder.resolve("mutant"), plain);
    assertThat(isRead(() -> TraceFile.of(file, format))).isTrue();

    SplittableRandom random = new SplittableRandom(format.label().hashCode());
    List<byte[]> originals = List.of(plain, plain, plain, Traces.gzipped(plain), Traces.xz(plain));
    int refused = 0;
    for (int i = 0; i < MUTANTS; i++) {
      byte[] bytes = originals.get(i % originals.size());
      for (int changes = random.nextInt(1, 4); changes > 0 && bytes.length > 0; changes--) {
        bytes = mutant(bytes, random);
      }
      Files.write(file, bytes);
      isRead(() -> TraceFile.of(file));
      refused += isRead(() -> TraceFile.of(file, format)) ? 0 : 1;
    }
    assertThat(refused).isPositive();
  }

  private static boolean isRead(Supplier<TraceFile> opening) {
    try {
      assertThat(opening.get().byProcessor().stream().map(Traces::requests).toList())
          .isNotEmpty()
          .allSatisfy(
              requests ->
                  assertThat(requests)
                      .isNotEmpty()
                      .allMatch(request -> request.think() >= 0 && request.earliest() >= 0));
      return true;
    } catch (TraceException e) {
      assertThat(e.getMessage()).matches("[ -~]{10,800}").doesNotContain("null");
      return false;
    }
  }

  private static byte[] mutant(byte[] bytes, SplittableRandom random) {
    int at = random.nextInt(bytes.length);
    byte[] changed = bytes.clone();
    switch (random.nextInt(5)) {
      case 0 -> changed = Arrays.copyOf(bytes, at);
      case 1 -> changed[at] = (byte) random.nextInt(256);
      case 2 -> changed[at] = TELLING[random.nextInt(TELLING.length)];
      case 3 -> System.arraycopy(bytes, at + 1, changed, at, bytes.length - at - 1);
      default -> {
        changed = Arrays.copyOf(bytes, bytes.length + 20);
        System.arraycopy(bytes, at, changed, at + 20, bytes.length - at);
        Arrays.fill(changed, at, at + 20, bytes[at]);
      }
    }
    return changed;
  }

  private static byte[] original(TraceFormat format) throws IOException {
    return switch (format.label()) {
      case "ramulator-cpu" -> "9 64\n14 128 0x80\n".getBytes(UTF_8);
      case "ramulator-memory" -> "0x40 R\n0x80 W\n".getBytes(UTF_8);
      case "ramulator-load-store" -> "LD 64\nST 0x80\n".getBytes(UTF_8);
      case "dramsim3" -> "0x40 READ 3\n0x80 WRITE 7\n".getBytes(UTF_8);
      case "lackey" -> "==1== Lackey\nI  04,3\n M 1f,8\n".getBytes(UTF_8);
      case "din" -> input("label3.din");
      case "ramulator-unfiltered" -> input("ramulator-unfiltered.trace");
      case "din-extended" -> input("extended.din");
      case "pin" -> input("pinatrace.out");
      case "usimm" -> input("usimm.trace");
      case "dramsys", "dramsys-relative" -> input("dramsys.stl");
      case "nvmain" -> input("nvmain.nvt");
      case "gem5" -> input("gem5-packets.txt");
      case "spike" -> input("spike-commit.log");
      case "smpcache" -> input("smpcache.prg");
      case "compute-cycles" -> input("compute-cycles.data");
      case "operation-address" -> input("op-address.trace");
      case "processor-operation-address" -> input("cpu-rw.trace");
      case "decimal" -> input("decimal-list.txt");
      case "champsim" -> Traces.champsim();
      case "csv" -> input("header.csv");
      case "champsim-cloudsuite" -> Traces.cloudSuite();
      default -> throw new AssertionError("no sample of " + format.label());
    };
  }

  private static byte[] input(String name) throws IOException {
    return Files.readAllBytes(Traces.input(name));
  }
}
