package org.contend.core.trace;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.contend.core.part.Named;
import org.jspecify.annotations.Nullable;

/**
 * The form of a trace file. Each text format has its form in words, the syntax that reads it, and a
 * pattern for the lines that its real writers produce. Detection asks for both the syntax and the
 * pattern; a format that is asked for by name needs only the syntax.
 */
// The syntaxes are never changed once they are made.
@SuppressWarnings("ImmutableEnumChecker")
public enum TraceFormat implements Named {
  /** Ramulator's CPU trace. The count is the think time, and a write-back is a second request. */
  RAMULATOR_CPU(
      "<instructions before> <read address> [<write-back address>]",
      IrregularSyntax.RAMULATOR_CPU,
      ".*"),
  /** Ramulator's memory trace, which has no timing. */
  RAMULATOR_MEMORY(
      "<hex address> [R|W]", ColumnSyntax.of("address operation", 16, "r=read w=write"), "[^\"]*"),
  /** Ramulator 2's load-store trace, which has no timing. */
  RAMULATOR_LOAD_STORE(
      "LD|ST <address>", ColumnSyntax.of("operation address", 10, "ld=read st=write"), ".*"),
  /** DRAMsim3's trace. The cycle is the earliest time of issue. */
  DRAMSIM3(
      "<hex address> <operation> <cycle>",
      ColumnSyntax.of("address skip cycle", 16, ""),
      // After a small number, one that is padded with zeros is the address and not a cycle.
      "(?!\\d{1,3} \\S+ 0\\d)(0[xX])?HEX [A-Za-z_]+ \\d+"),
  /** Valgrind's lackey. An I is a cycle of thinking, and an M is a load and then a store. */
  LACKEY("I|L|S|M <hex address>,<size>", IrregularSyntax.LACKEY, ".*"),
  /** Dinero's din: 0 and 3 read, 1 writes, 2 is a cycle of thinking, and 4 and 5 do nothing. */
  DIN(
      "<label 0 to 5> <hex address> [anything]",
      ColumnSyntax.of("operation address skip", 16, "0=read 1=write 2=fetch 3=read 4=skip 5=skip"),
      // What follows the address is a comment, which would not contradict the label.
      "(?!1 \\S+ R$|[^1] \\S+ W$).*"),
  /** Ramulator's CPU trace from before the caches. The count is the think time. */
  RAMULATOR_UNFILTERED(
      "<instructions before> <address> R|W",
      ColumnSyntax.of("think address operation", 10, "r=read w=write"),
      "\\d+ \\S+ [RW]"),
  /** Dinero IV's default. An i is a cycle of thinking, m reads, and c and v do nothing. */
  DIN_EXTENDED(
      "r|w|i|m|c|v <hex address> <hex size>",
      ColumnSyntax.of("operation address skip", 16, "r=read w=write i=fetch m=read c=skip v=skip"),
      "[a-z] \\S+ (0[xX])?\\p{XDigit}{1,3}( .*)?"),
  /** The output of Pin's pinatrace tool, which has no timing. */
  PIN(
      "<instruction address>: R|W <hex address> [anything]",
      ColumnSyntax.of("skip operation address skip", 16, "r=read w=write", " \t:"),
      "(0xHEX|\\p{XDigit}{8}|\\p{XDigit}{16}): [RW] .*"),
  /** USIMM's trace. The count is the think time. */
  USIMM(
      "<instructions before> R|W <hex address> [<instruction address>]",
      ColumnSyntax.of("think operation address skip", 16, "r=read w=write"),
      "\\d+ (R 0xHEX 0xHEX|W 0xHEX)"),
  /** DRAMSys's .stl trace. The cycle is the earliest time of issue. */
  DRAMSYS("<cycle>: [(<length>)] read|write <hex address> [<data>]", IrregularSyntax.DRAMSYS, ".*"),
  /** DRAMSys's .rstl trace. The cycles are the think time. */
  DRAMSYS_RELATIVE(
      "<cycles before>: [(<length>)] read|write <hex address> [<data>]",
      IrregularSyntax.DRAMSYS_RELATIVE,
      ".*"),
  /** NVMain's trace. The cycle is the earliest time of issue, and each thread is a processor. */
  NVMAIN(
      "<cycle> R|W <hex address> <data> [<old data>] <thread>",
      IrregularSyntax.NVMAIN,
      "NVMV\\d+|\\d+ [RW] \\S+ \\p{XDigit}{32,} .*"),
  /** A gem5 packet trace, decoded to text. The tick is the earliest time of issue. */
  GEM5("[<id>,]r|w|u,<address>,<size>,[<flags>,]<tick>[,<pc>]", IrregularSyntax.GEM5, ".*"),
  /** Spike's commit log. An instruction without an access is a cycle of thinking. */
  SPIKE(
      "core <n>: <privilege> <pc> (<instruction>) ... [mem <hex address> [<value>]]",
      IrregularSyntax.SPIKE,
      ".*"),
  /** SMPCache's trace: 0 is a cycle of thinking, 2 reads and 3 writes. */
  SMPCACHE(
      "0|2|3 <hex address>",
      ColumnSyntax.of("operation address", 16, "0=fetch 2=read 3=write"),
      "\\d \\p{XDigit}{8}"),
  /** Course traces in which 0 reads, 1 writes, and 2 thinks for so many cycles. */
  COMPUTE_CYCLES(
      "0|1 <hex address>, or 2 <hex cycles>",
      ColumnSyntax.of("operation address", 16, "0=read 1=write 2=compute"),
      "\\d 0xHEX"),
  /** Course traces of reads and writes, without timing. */
  OPERATION_ADDRESS(
      "r|w <hex address>", ColumnSyntax.of("operation address", 16, "r=read w=write"), ".*"),
  /** The same for several processors. */
  PROCESSOR_OPERATION_ADDRESS(
      "<processor> r|w <hex address>",
      ColumnSyntax.of("processor operation address", 16, "r=read w=write"),
      "\\d{1,3} [rw] HEX"),
  /** Nothing but decimal addresses. */
  DECIMAL("<decimal address>", ColumnSyntax.of("address", 10, ""), "0|[1-9]\\d*"),
  /** ChampSim's binary trace. An instruction without an access is a cycle of thinking. */
  CHAMPSIM("binary, 64 bytes an instruction"),
  /** Columns that a header row names. */
  CSV("a header row names the columns"),
  /** Columns that a scenario describes. */
  COLUMNS("as the scenario describes them");

  private final String form;
  private final @Nullable LineSyntax syntax;
  private final String usualLine;

  TraceFormat(String form) {
    this(form, null, "");
  }

  TraceFormat(String form, @Nullable LineSyntax syntax, String usualLine) {
    this.form = form;
    this.syntax = syntax;
    this.usualLine = usualLine.replace("HEX", "\\p{XDigit}+");
  }

  /** The format whose {@link #label} is given. */
  public static Optional<TraceFormat> labelled(String label) {
    return Arrays.stream(values()).filter(format -> format.label().equals(label)).findFirst();
  }

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What a line looks like, for messages and lists. */
  public String form() {
    return form;
  }

  /** Absent where the format is binary, or its columns vary from file to file. */
  Optional<LineSyntax> syntax() {
    return Optional.ofNullable(syntax);
  }

  /** A regular expression for a line whose blanks are single spaces. */
  String usualLine() {
    return usualLine;
  }

  /**
   * Whether the format wins over any that is not established, where a file fits both. A scenario
   * that relied on the detection of the first six keeps its meaning however many are added.
   */
  boolean isEstablished() {
    return compareTo(DIN) <= 0;
  }
}
