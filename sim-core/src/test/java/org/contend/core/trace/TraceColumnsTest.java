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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceColumnsTest {
  private static final List<Request> TIMED = List.of(new Request(26, 0, 5), new Request(32, 0, 9));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5 x 1a\n9 y 20",
        "5,x,1a,\n9,,0x20,",
        "5\tx\t1a\n9\t\t20",
        "5: x ;\t1A # first\n9 : y;20",
        "\"5\",\"a, \"\"b\"\"\",\"1a\"\n9,y,20",
        "when,what,address\n5,two words,1a\n9,,20",
        "when what where\n5 x 1a\n9 y 20",
        "5 addr 1a\n9 addr 20"
      })
  void anySeparatorDividesDescribedColumns(String text) throws IOException {
    assertThat(requests(TraceFile.of(write(text), columns(CYCLE, SKIP, ADDRESS)))).isEqualTo(TIMED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time (cycles);Note;Memory Address (64-bit);R/W\n5;a, b;0x1a;R\n9;;0x20;W",
        "pc\t\taddr\tcycle\n7\t\t1a\t5\n8\t\t20\t9",
        "symbol\taddress\tcycle\nmain\t0x1a\t5\n\t0x20\t9",
        "\"cycle\", \"address\"\n5, \"0x1a\"\n9, \"0x20\"",
        "cycle,address\n5,0x1a\n,\n# a remark\n9,0x20\n,",
        "cycle address\n5 1a\n9 20",
        "# cycle address\n5.000e+00 0x1a\n9.0 0x20",
        "Address,Core #,Cycle\n0x1a,0,5\n0x20,0,9",
        "label,address,cycle\n#0,0x1a,5\n# a remark\na1,0x20,9",
        "label,address,cycle\n#0 x,0x1a,5\n#1,0x20,9",
        "Memory address trace\n\nExported,2024-01-01\ncycle,address\n5,0x1a\n9,0x20",
        "sep=,\ncycle,address\n5.0,0x1a\n9.0,0x20",
        "address,cycle,note\n0x1a,5,\"two\nlines\"\n0x20,9,x",
        "address,cycle,\"note; free text\"\n0x1a,5,x\n0x20,9,x",
        ",cycle,address\n0,5,0x1a\n1,9,0x20"
      })
  void aHeaderRowNamesTheColumns(String text) throws IOException {
    TraceFile trace = TraceFile.of(write(text));

    assertThat(trace.formatName()).isEqualTo("csv");
    assertThat(trace.warning()).isEmpty();
    assertThat(requests(trace)).isEqualTo(TIMED);
  }

  @ParameterizedTest
  @CsvSource({
    "cycle, CYCLES",
    "time, CYCLES",
    "tick, TICKS",
    "time (ps), TICKS",
    "timestamp_ns, TICKS",
    "gap, THINK"
  })
  void theNameOfATimeSaysWhetherItCountsCycles(String name, Trace.Pace pace) throws IOException {
    assertThat(TraceFile.of(write(name + ",address\n5,0x10")).pace()).isEqualTo(pace);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "timestamp_ns,master,addr/0,0,0xd1 | \"master\"; set format: {columns: [tick, ?, address]}",
        "when,addr/15,0xd1 | \"when\"",
        "initiator,addr/dma,0xd1 | \"initiator\"",
        "vaddr,paddr/0xd1,0xe1 | \"vaddr\" and \"paddr\"",
        "cycle,time (ns),addr/1,2,0xe1 | \"cycle\" and \"time (ns)\"",
        "cycle,address/#DIV~0!,0x40/5,0x80 | :2: cannot read \"#DIV/0!,0x40\": it starts with a"
            + " spr",
        "cycle,address/1.200,0x40 | the time \"1.200\" is not a plain whole number",
        "cycle,address/1.5,0x40 | the time \"1.5\" is not whole",
        "cycle,address/1,200,0x40 | it has 3 fields, not 2",
        "cycle,address/,0x40 | the time is missing",
        "cycle,address/1,1.40734E+14 | has lost its last digits",
        "address,note/0x40,\"open/0x80,x | :2: a quote is out of place"
      })
  void aTableThatLeavesADoubtIsRefusedWithTheCause(String text, String cause) throws IOException {
    Path file = write(text.replace('/', '\n').replace('~', '/'));

    assertThatThrownBy(() -> TraceFile.of(file)).hasMessageContaining(cause);
  }

  @Test
  void theColumnsThatAreSkippedAreNamed() throws IOException {
    assertThat(TraceFile.of(write("symbol,address,pc\nmain,0x10,400")).skippedColumns())
        .containsExactly("symbol", "pc");
  }

  @Test
  void aRadixThatTheFileLeavesOpenGetsAWarningUntilItIsSet() throws IOException {
    Path file = write("address\n10\n20\n");

    assertThat(requests(TraceFile.of(file))).containsExactly(request(10, 0), request(20, 0));
    assertThat(TraceFile.of(file).warning().orElse("")).contains("may be hexadecimal");
    TraceFile hex =
        TraceFile.of(file, new TraceColumns(List.of(), "", OptionalInt.of(16), Map.of(), ""));
    assertThat(requests(hex)).containsExactly(request(16, 0), request(32, 0));
    assertThat(hex.warning()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"5 r", "5 r 1a 4", "5,,1a", "5 i 1a", "5.5 r 1a", "5 r \"1a", "5 r -1"})
  void aLineThatDiffersFromItsDescriptionIsRefused(String bad) throws IOException {
    Path file = write("1 r 2b\n" + bad);

    assertThatThrownBy(() -> TraceFile.of(file, columns(CYCLE, OPERATION, ADDRESS)))
        .hasMessageContainingAll(":2: ", bad, "{columns: [cycle, operation, address], radix: 16}");
  }

  @Test
  void aNegativeOrEmptyAddressIsAnIdleLane() throws IOException {
    Path file = write("1,0xa,-1,-1\n2,0xb,,0xc\n3,-1,-1,-1\n4,,0xd\n");

    assertThat(Traces.spelled(TraceFile.of(file, columns(CYCLE, ADDRESS, ADDRESS, ADDRESS))))
        .isEqualTo("ra rb+ rc rd");
  }

  @Test
  void eachProcessorKeepsItsOwnThinking() throws IOException {
    Map<String, Operation> operations =
        Map.of("i", Operation.FETCH, "rmw", Operation.MODIFY, "work", Operation.COMPUTE);

    TraceFile file =
        TraceFile.of(
            write("> 12 i 0\nnoise\n>3 work 7\n> 5 i 0\n> 12 RMW 64\n> 3 i 0\n> 3 rmw 128\n"),
            new TraceColumns(
                List.of(PROCESSOR, OPERATION, ADDRESS), "", OptionalInt.of(10), operations, ">"));

    assertThat(file.byProcessor().stream().map(Traces::requests))
        .containsExactly(
            List.of(request(128, 8), request(128, 0)), List.of(request(64, 1), request(64, 0)));
    assertThat(file.passedOver()).isEqualTo(1);
  }

  @Test
  void aPatternReadsItsGroupsAndCountsTheOtherLines() throws IOException {
    Path log =
        write("booting\n[t=5] cpu1 store 8B @ 1a\n[t=9] cpu0 load 2B @ 20 ok\n[t=9] cpu0 idle\n");

    TraceFile file =
        TraceFile.of(
            log,
            pattern(
                "t=(?<cycle>\\d+)] cpu(?<processor>\\d) (?<operation>\\w+) (?<size>\\d)B @"
                    + " (?<address>\\w+)"));

    assertThat(Traces.spelled(file)).isEqualTo("r20/2 | w1a/8");
    assertThat(requests(file)).extracting(Request::earliest).containsExactly(9L, 5L);
    assertThat(file.passedOver()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"'((a+)+)+(?<address>\\d)\\1', 200", "'(a|b)*(?<address>\\d)', 900000"})
  void aPatternThatWouldTakeAgesIsRefused(String regex, int length) throws IOException {
    Path file = write("a".repeat(length));

    assertThatThrownBy(() -> TraceFile.of(file, pattern(regex)))
        .hasMessageContainingAll(":1: ", "too many ways");
  }

  @Test
  void aGroupInsideBracketsIsNone() throws IOException {
    Path file = write("add 4");

    assertThatThrownBy(() -> TraceFile.of(file, pattern("[(?<address>]")))
        .hasMessageContaining("is none");
  }

  @Test
  void aDescriptionChecksItself() {
    assertThatThrownBy(() -> columns(CYCLE)).hasMessageContaining("needs an address");
    assertThatThrownBy(() -> columns(ADDRESS, CYCLE, CYCLE)).hasMessageContaining("cycle twice");
    assertThatThrownBy(() -> pattern("(?<address>")).hasMessageContaining("no regular expression");
    assertThatThrownBy(() -> pattern("(?<time>.) (?<address>.)"))
        .hasMessageContaining("a group named time");
  }

  private static TraceColumns columns(Column... columns) {
    return new TraceColumns(List.of(columns), "", OptionalInt.empty(), Map.of(), "");
  }

  private static TraceColumns pattern(String regex) {
    return new TraceColumns(List.of(), regex, OptionalInt.empty(), Map.of(), "");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("program.trace"), text);
  }
}
