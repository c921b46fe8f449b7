package org.contend.core.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.contend.core.trace.TraceColumns.Column.ADDRESS;
import static org.contend.core.trace.TraceColumns.Column.CYCLE;
import static org.contend.core.trace.TraceColumns.Column.OPERATION;
import static org.contend.core.trace.TraceColumns.Column.PROCESSOR;
import static org.contend.core.trace.TraceColumns.Column.SKIP;
import static org.contend.core.trace.Traces.request;
import static org.contend.core.trace.Traces.requests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.contend.core.access.Trace;
import org.contend.core.trace.TraceColumns.Column;
import org.contend.core.trace.TraceColumns.Operation;
import org.contend.core.trace.Traces.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceColumnsTest {
  private static final List<Request> TIMED = List.of(new Request(26, 0, 5), new Request(32, 0, 9));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5 x 1a\n9 y 20",
        "5,x,1a,\n9,,0x20,",
        "5: x ;\t1A # first\n9 : y;20",
        "\"5\",\"a, \"\"b\"\"\",\"1a\"\n9,y,20",
        "when,what,address\n5,two words,1a\n9,,20"
      })
  void anySeparatorDividesDescribedColumns(String text) throws IOException {
    assertThat(requests(TraceFile.of(write(text), columns(CYCLE, SKIP, ADDRESS)))).isEqualTo(TIMED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time (ns);Note;Memory Address;R/W\n5;a, b;0x1a;R\n9;;32;W",
        "pc\t\taddr\tcycle\tsize\n7\t\t1a\t5\t4\n8\t\t20\t9\t4",
        "\"cycle\", \"address\"\n5, \"0x1a\"\n9, \"0x20\"",
        "cycle,address\n5,0x1a\n,\n9,0x20\n,",
        "cycle address\n5 1a\n9 20"
      })
  void aHeaderRowNamesTheColumns(String text) throws IOException {
    TraceFile trace = TraceFile.of(write(text));
    assertThat(trace.format()).isEqualTo(TraceFormat.CSV);
    assertThat(trace.warning()).isEmpty();
    assertThat(requests(trace)).isEqualTo(TIMED);
  }

  @Test
  void aRadixThatTheFileLeavesOpenGetsAWarningUntilItIsSet() throws IOException {
    Path file = write("address\n10\n20\n");
    assertThat(requests(TraceFile.of(file))).containsExactly(request(10, 0), request(20, 0));
    assertThat(TraceFile.of(file).warning().orElse("")).contains("may be in radix 16");
    TraceFile hex = TraceFile.of(file, TraceColumns.of(List.of(), OptionalInt.of(16), ""));
    assertThat(requests(hex)).containsExactly(request(16, 0), request(32, 0));
    assertThat(hex.warning()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"5 r", "5 r 1a 4", "5,,1a", "5 i 1a", "5.5 r 1a", "5 r \"1a"})
  void aLineThatDiffersFromItsDescriptionIsRefused(String bad) throws IOException {
    Path file = write("1 r 2b\n" + bad);
    assertThatThrownBy(() -> requests(TraceFile.of(file, columns(CYCLE, OPERATION, ADDRESS))))
        .hasMessageContainingAll(":2: ", bad, "{columns: [cycle, operation, address], radix: 16}");
  }

  @Test
  void eachProcessorKeepsItsOwnThinkingWhetherItIsPreloadedOrStreamed() throws IOException {
    Map<String, Operation> operations =
        Map.of("i", Operation.FETCH, "rmw", Operation.MODIFY, "work", Operation.COMPUTE);
    TraceFile file =
        TraceFile.of(
            write("> 12 i 0\nnoise\n>3 work 7\n> 5 i 0\n> 12 RMW 64\n> 3 i 0\n> 3 rmw 128\n"),
            new TraceColumns(
                List.of(PROCESSOR, OPERATION, ADDRESS), OptionalInt.of(10), operations, ">"));

    assertThat(file.byProcessor().stream().map(Traces::requests))
        .containsExactly(
            List.of(request(128, 8), request(128, 0)), List.of(request(64, 1), request(64, 0)));
    for (Trace trace : file.byProcessor()) {
      assertThat(requests(((ProcessorTrace) trace).stream())).isEqualTo(requests(trace));
    }
  }

  @Test
  void aSpreadsheetsErrorIsNoComment() throws IOException {
    Path file = write("# made by hand\ncycle,address\n#DIV/0!,0x40\n5,0x80\n");
    assertThatThrownBy(() -> TraceFile.of(file)).hasMessageContaining(":3: \"#DIV/0!,0x40\"");
  }

  @Test
  void aDescriptionChecksItself() {
    assertThatThrownBy(() -> columns(CYCLE)).hasMessageContaining("needs an address");
    assertThatThrownBy(() -> columns(ADDRESS, ADDRESS)).hasMessageContaining("address twice");
    assertThatThrownBy(() -> TraceColumns.of(List.of(), OptionalInt.of(8), ""))
        .hasMessageContaining("10 or 16");
  }

  private static TraceColumns columns(Column... columns) {
    return TraceColumns.of(List.of(columns), OptionalInt.empty(), "");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("program.trace"), text);
  }
}
