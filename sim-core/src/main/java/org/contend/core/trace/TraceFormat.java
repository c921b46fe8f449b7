package org.contend.core.trace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.contend.core.access.Trace.Pace;
import org.contend.core.part.Named;

/**
 * A format that has a name.
 *
 * @param form what a line looks like, for messages and lists
 * @param rows its columns, as {@link RowSyntax} takes them; empty where code reads the format
 * @param usualLine a pattern for the lines that its real writers produce
 * @param sign a pattern for something that only this format has; empty if there is nothing
 */
public record TraceFormat(String label, String form, String rows, String usualLine, String sign)
    implements Named {
  /**
   * Each format has a line for its label, form and rows, and one for its patterns. In those, HEX is
   * any hexadecimal number, and SURE one that cannot be decimal.
   */
  private static final String TABLE =
      """
      ramulator-cpu ~ <instructions before> <read address> [<write-back address>] ~ 10; think address write-back; =read
        ~ \\d+( (\\d{2,}|0xHEX)){1,2} ~
      ramulator-memory ~ <hex address> [R|W] ~ 16; address operation; r=read w=write
        ~ (0x)?HEX( [RW])? ~ ^SURE\\b
      ramulator-load-store ~ LD|ST <address> ~ 10; operation address; ld=read st=write
        ~ (LD|ST) (\\d+|0xHEX) ~ ^
      ramulator-unfiltered ~ <instructions before> <address> R|W ~ 10; think address operation; r=read w=write
        ~ \\d+ (\\d+|0xHEX) [RW] ~
      dramsim3 ~ <hex address> <operation> <cycle> ~ 16; address operation cycle; write=write p_mem_wr=write boff=write =read
        ~ (0x)?HEX [A-Z_]+ \\d+ ~ ^SURE (READ|WRITE|P_\\w+)\\b
      dramsys ~ <cycle>: [(<length>)] read|write <hex address> [<data>] ~ 16; cycle operation address skip | cycle size operation address skip; read=read write=write; :
        ~ \\d+: ?(\\(\\d+\\) )?(read|write) .* ~ ^
      dramsys-relative ~ <cycles before>: [(<length>)] read|write <hex address> [<data>] ~ 16; think operation address skip | think size operation address skip; read=read write=write; :
        ~ \\d+: ?(\\(\\d+\\) )?(read|write) .* ~ ^
      usimm ~ <instructions before> R|W <hex address> [<instruction address>] ~ 16; think operation address skip; r=read w=write
        ~ \\d+ (R 0xHEX 0xHEX|W 0xHEX) ~ (?s)\\A(?=.* R ).* W\\b
      nvmain ~ <cycle> R|W <hex address> [<data> [<old data>]] <thread> ~ 16; cycle operation address processor | cycle operation address skip processor | cycle operation address skip skip processor; r=read w=write; ; NVMV
        ~ NVMV\\d+|\\d+ [RW] (0x)?HEX( (0x)?HEX){0,2} \\d+ ~ ^NVMV| \\p{XDigit}{32}
      gem5 ~ [<requestor>,]r|w|u,<address>,<size>,[<flags>,]<tick>[,<pc>] ~ 10; operation address size tick | operation address size skip tick skip | processor operation address size tick | processor operation address size skip tick skip; r=read w=write u=read; ,
        ~ (\\d+,)?(?-i:[rwu])(,\\d+){3,5} ~ ^
      lackey ~ I|L|S|M <hex address>,<size> ~ 16; operation address size; i=fetch l=read s=write m=modify sb=skip; ,; == -- **
        ~ [ILSM] HEX,\\d+|SB HEX|(==|--|\\*\\*)\\d.* ~ ^
      pin ~ <instruction address>: R|W <hex address> [anything] ~ 16; skip operation address skip; r=read w=write; :
        ~ (0xHEX|\\p{XDigit}{8}|\\p{XDigit}{16}): [RW] .* ~ ^SURE
      spike ~ core <n>: <privilege> <pc> (<instruction>) ... [mem <hex address> [<value>]] ~
        ~ core \\d+: .* ~ ^core \\d+: (\\d )?0xHEX \\(0xHEX\\)
      din ~ <label 0 to 5> <hex address> [anything] ~ 16; operation address skip; 0=read 1=write 2=fetch 3=read 4=skip 5=skip
        ~ [0-5] (0x)?HEX( (?![RW]$).*)? ~
      din-extended ~ r|w|i|m|c|v <hex address> <hex size> ~ 16; operation address size skip; r=read w=write i=fetch m=read c=skip v=skip
        ~ [rwimcv] (0x)?HEX (0x)?\\p{XDigit}{1,3}( .*)? ~ ^i SURE\\b
      smpcache ~ 0|2|3 <hex address> ~ 16; operation address; 0=fetch 2=read 3=write
        ~ [023] \\p{XDigit}{8} ~
      compute-cycles ~ 0|1 <hex address>, or 2 <hex cycles> ~ 16; operation address; 0=read 1=write 2=compute
        ~ [012] 0xHEX ~
      operation-address ~ r|w <hex address> ~ 16; operation address; r=read w=write
        ~ [rw] (0x)?HEX ~ \\bSURE$
      processor-operation-address ~ <processor> r|w <hex address> ~ 16; processor operation address; r=read w=write
        ~ \\d{1,3} [rw] (0x)?HEX ~
      decimal ~ <decimal address> ~ 10; address; =read
        ~ 0|[1-9]\\d* ~
      champsim ~ binary, 64 bytes an instruction ~ ~ ~
      champsim-cloudsuite ~ binary, 96 bytes an instruction ~ ~ ~
      csv ~ a header row names the columns ~ ~ ~
      """;

  private static final List<TraceFormat> ALL =
      TABLE.replace("\n  ", " ").lines().map(TraceFormat::parse).toList();

  public static List<TraceFormat> all() {
    return ALL;
  }

  /** The format whose {@link #label} is given. */
  public static Optional<TraceFormat> labelled(String label) {
    return ALL.stream().filter(format -> format.label.equals(label)).findFirst();
  }

  private static TraceFormat parse(String row) {
    String[] at = row.split("~", -1);
    return new TraceFormat(
        at[0].strip(), at[1].strip(), at[2].strip(), at[3].strip(), at[4].strip());
  }

  /** DRAMSys itself tells its two formats apart by the file's name. */
  boolean suitsName(Path path) {
    String other = label.equals("dramsys") ? "rstl" : "stl";
    return !label.startsWith("dramsys")
        || !path.toString().matches("(?is).*\\." + other + "(\\.gz|\\.xz|\\.bz2)?");
  }

  TraceLayout layout(Path path) {
    if (label.equals("csv")) {
      return TraceTable.of(path, TraceColumns.FROM_HEADER);
    }
    if (label.startsWith("champsim")) {
      return TraceLayout.of(label, Pace.THINK, () -> new ChampSimReader(path, label));
    }
    if (label.equals("dramsys") && !suitsName(path)) {
      return labelled("dramsys-relative").orElseThrow().layout(path);
    }
    // The sample refuses a file that is empty or binary.
    TextReader.sample(path, "");
    TextReader.Syntax syntax = rows.isEmpty() ? RowSyntax::readSpike : new RowSyntax(rows);
    String expected = "in " + label + ", a line is \"" + form + "\"";
    return TraceLayout.of(
        label,
        syntax instanceof RowSyntax columns ? columns.pace() : Pace.THINK,
        () -> new TextReader(path, syntax, expected));
  }
}
