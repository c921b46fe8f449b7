package org.contend.core.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.contend.core.trace.Traces.requests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.contend.core.trace.Traces.Request;
import org.junit.jupiter.api.Test;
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
    switch (outcome) {
      case "detected" -> {
        assertThat(TraceFile.of(file).formatName()).isEqualTo(format);
        assertThat(TraceFile.of(file).warning()).isEmpty();
      }
      case "warned" ->
          assertThat(TraceFile.of(file).warning().orElse("")).contains("fit " + format);
      default -> assertThatThrownBy(() -> TraceFile.of(file)).hasMessageContaining(format);
    }

    Optional<TraceFormat> named = TraceFormat.labelled(format);
    TraceFile trace = named.map(it -> TraceFile.of(file, it)).orElseGet(() -> asSuggested(file));
    List<String> hex = List.of(addresses.split(" "));
    assertThat(trace.warning()).isEmpty();
    assertThat(trace.isTimed()).isEqualTo(think != null || earliest != null);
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
        "1000/2004 | ramulator-memory | decimal",
        "1000 R/2004 W | ramulator-memory | {columns: [address, operation], radix: 10}",
        "0 4096 R/1 4100 W | din | ramulator-unfiltered",
        "100 READ 20/200 WRITE 35 | dramsim3 | {columns: [address, operation, cycle], radix: 10}",
        "10 FOO 2000/20 BAR 3500 | dramsim3 | {columns: [cycle, skip, address], radix: 10}"
      })
  void anEstablishedFormatThatMayBeRightIsKeptWithAWarning(String text, String kept, String other)
      throws IOException {
    TraceFile trace = TraceFile.of(write(text));
    assertThat(trace.formatName()).isEqualTo(kept);
    assertThat(trace.warning().orElse("")).contains("read as " + kept, "also fit " + other);
  }

  @Test
  void smallAddressesAreNoNumberingUnlessTheyCount() throws IOException {
    assertThat(TraceFile.of(write("4 READ 10/c WRITE 20")).format())
        .isEqualTo(TraceFormat.DRAMSIM3);
    assertThatThrownBy(() -> TraceFile.of(write("0 r 401000/1 w 401024/0 r 502008")))
        .hasMessageContaining("fit processor-operation-address and {columns");
  }

  @Test
  void aNewerFormatIsNotChosenWhileItsAddressesMayBeDecimal() {
    assertThatThrownBy(() -> TraceFile.of(write("r 4096 64 1000/w 8256 64 2500")))
        .hasMessageContaining("fit din-extended and {columns");
  }

  @Test
  void manyAddressesWithoutALetterAreDecimal() throws IOException {
    TraceFile list = TraceFile.of(lines(i -> "" + (1000 + 4 * i)));
    assertThat(list.format()).isEqualTo(TraceFormat.DECIMAL);
    assertThat(list.warning()).isEmpty();
    assertThat(TraceFile.of(lines(i -> "0x" + (1000 + 4 * i))).format())
        .isEqualTo(TraceFormat.RAMULATOR_MEMORY);
    assertThatThrownBy(() -> TraceFile.of(lines(i -> (10 + 3 * i) + " READ " + (90_000 - 4 * i))))
        .hasMessageContaining("{columns: [cycle, operation, address], radix: 10}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12 R 0x5a100/3 W 0x6b240/7 R 0x40 | {columns: [think, operation, address]}",
        "1;0x40;L;8/0;0x80;S;4/1;0xc0;L;8 | {columns: [processor, address, operation, skip]}",
        "load 00401000/store 00401024 x | {columns: [operation, address, skip], radix: 16}",
        "Segmentation fault | no field looks like an address"
      })
  void aRefusalQuotesTheLineAndSuggestsOneFormat(String text, String advice) throws IOException {
    Path file = write(text);
    assertThatThrownBy(() -> TraceFile.of(file))
        .hasMessageStartingWith(file + ":1: ")
        .hasMessageContaining('"' + text.replaceAll("/.*", "") + '"')
        .hasMessageEndingWith(advice);
  }

  @Test
  void theWrongFormatIsToldTheRightOne() {
    assertThatThrownBy(() -> TraceFile.of(Traces.input("pinatrace.out"), TraceFormat.DIN))
        .hasMessageEndingWith("the file looks like format: pin");
  }

  private static TraceFile asSuggested(Path file) {
    TraceSample sample = TraceSample.of(file, "");
    return TraceFile.of(
        file,
        ColumnGuess.of(sample.lines().isEmpty() ? TraceSample.of(file, "#") : sample)
            .orElseThrow());
  }

  private static long nth(String numbers, int index) {
    return numbers == null ? 0 : Long.parseLong(numbers.split(" ")[index]);
  }

  private Path lines(IntFunction<String> line) throws IOException {
    return write(IntStream.range(0, 150).mapToObj(line).collect(Collectors.joining("/")));
  }

  private Path write(String lines) throws IOException {
    return Files.writeString(folder.resolve("program.trace"), lines.replace('/', '\n'));
  }
}
