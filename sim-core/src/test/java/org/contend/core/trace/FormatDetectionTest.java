package org.contend.core.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.contend.core.trace.Traces.requests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.contend.core.trace.Traces.Request;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class FormatDetectionTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "readings.csv", delimiter = '|')
  void aFileIsReadRightlyOrItsRightFormatIsNamed(
      String name, String outcome, String format, String addresses, String think, String earliest) {
    Path file = Traces.input(name);
    if (outcome.equals("detected")) {
      assertThat(TraceFile.of(file).formatName()).isEqualTo(format);
    } else {
      assertThatThrownBy(() -> TraceFile.of(file))
          .hasMessageContaining("format: " + format + " reads it as");
    }

    TraceFile trace = TraceFile.of(file, TraceFormat.labelled(format).orElseThrow());
    List<String> hex = List.of(addresses.split(" "));
    assertThat(trace.warning()).isEmpty();
    assertThat(Traces.isTimed(trace)).isEqualTo(think != null || earliest != null);
    assertThat(requests(trace))
        .isEqualTo(
            IntStream.range(0, hex.size())
                .mapToObj(
                    i ->
                        new Request(
                            Long.parseLong(hex.get(i), 16), nth(think, i), nth(earliest, i)))
                .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1000/2004 | ramulator-memory decimal",
        "1000 R/2004 W | ramulator-memory",
        "3 20734016/1 20846400 | ramulator-cpu din",
        "100 READ 20/200 WRITE 35 | dramsim3",
        "0x40 R 4/0x80 W 8 | dramsim3",
        "r 4096/w 8256 | operation-address",
        "2 R 0x00A10004 0x00000000 0/42 W 0x00A11144 0x00000000 0 | nvmain",
        "10 0 1055984/60 0 1057744/110 1 1056204 | ''",
        "1,40,-1,-1/2,41,80,-1 | ''",
        "0, 0x400604, 0xb9400021, \"ldr w0, [x1]\", load, 0x5500c7d0 | ''",
        "cyc 3 port 0 addr 000c2d4c/cyc 12 port 1 addr 000c1040 | ''",
        "Segmentation fault | ''"
      })
  void aFileThatCanMeanSeveralThingsIsToldOnlyTheReadingsThatFitIt(String text, String readings)
      throws IOException {
    Path file = write(text);

    String message = catchThrowable(() -> TraceFile.of(file)).getMessage();

    assertThat(message)
        .startsWith(file + ":1: ")
        .contains("is ambiguous", "{columns: [...]}", "{pattern: REGEX}");
    assertThat(
            Pattern.compile("format: (\\S+) reads")
                .matcher(message)
                .results()
                .map(reading -> reading.group(1))
                .collect(Collectors.joining(" ")))
        .isEqualTo(readings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "R 0,0,2,7727,126/W 1,0,3,51689,53 | holds DRAM coordinates",
        "# 0 7aa01000 3/# 1 7aa01024 1 | prefix: '#'",
        "LD 4/LD 8/LD four | :3: cannot read \"LD four\""
      })
  void aRefusalNamesItsCause(String text, String cause) throws IOException {
    Path file = write(text);

    assertThatThrownBy(() -> TraceFile.of(file)).hasMessageContaining(cause);
  }

  private static long nth(String numbers, int index) {
    return numbers == null ? 0 : Long.parseLong(numbers.split(" ")[index]);
  }

  private Path write(String lines) throws IOException {
    return Files.writeString(folder.resolve("program.trace"), lines.replace('/', '\n'));
  }
}
