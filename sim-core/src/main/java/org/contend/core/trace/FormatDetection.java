package org.contend.core.trace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.contend.core.trace.TextReader.Line;

/** Finds the format of a file that can mean only one thing, and refuses any other. */
final class FormatDetection {
  private static final String DESCRIBE =
      "say what its fields are with format: {columns: [...]}, from address, operation, size,"
          + " processor, cycle, tick, think and skip, or with format: {pattern: REGEX}";

  /** Ramulator 2's read-write trace. */
  private static final String DRAM_COORDINATES = "[RW] \\d+(,\\d+)+";

  private FormatDetection() {}

  static TraceLayout detect(Path path) {
    Optional<TraceFormat> binary = ChampSimReader.recognise(path);
    if (binary.isPresent()) {
      return binary.get().layout(path);
    }
    List<Line> sample = TextReader.sample(path, "");
    List<String> lines =
        sample.stream()
            .map(line -> line.text().replaceAll("#.*", "").replaceAll("[ \t]+", " ").strip())
            .filter(text -> !text.isEmpty())
            .toList();
    List<TraceFormat> certain = certain(path, lines);
    // A line that a tool writes, such as Valgrind's "Command: ./addr", is no header.
    Optional<List<String>> header =
        TableHeader.find(sample).map(found -> List.of(sample.get(found.index()).text()));
    if (header.isPresent() && certain.stream().allMatch(it -> usual(it, header.get()) == 0)) {
      return TraceTable.of(path, TraceColumns.FROM_HEADER);
    }
    if (certain.size() == 1) {
      return certain.get(0).layout(path);
    }
    if (lines.isEmpty()) {
      throw new TraceException(
          path, "every line starts with #, which marks a comment, unless format has prefix: '#'");
    }
    Line first = sample.stream().filter(line -> !line.isComment()).findFirst().orElseThrow();
    throw new TraceException(
        path, first.number(), TraceException.quote(first.text()) + refusal(path, lines));
  }

  /**
   * The formats whose own sign the file has. Most lines must fit too, but not all, so that a
   * damaged line is refused as such.
   */
  private static List<TraceFormat> certain(Path path, List<String> lines) {
    String text = String.join("\n", lines);
    return TraceFormat.all().stream()
        .filter(format -> format.suitsName(path) && 2 * usual(format, lines) > lines.size())
        .filter(format -> !format.sign().isEmpty() && compile(format.sign()).matcher(text).find())
        .toList();
  }

  private static String refusal(Path path, List<String> lines) {
    if (lines.stream().allMatch(compile(DRAM_COORDINATES).asMatchPredicate())) {
      return " holds DRAM coordinates, as in Ramulator 2's read-write traces, and no address;"
          + " record addresses, as format: ramulator-load-store has them";
    }
    String readings =
        TraceFormat.all().stream()
            .filter(format -> format.suitsName(path) && usual(format, lines) == lines.size())
            .map(format -> "format: " + format.label() + " reads it as \"" + format.form() + "\"")
            .collect(Collectors.joining("; "));
    return " is ambiguous, since neither a header row with an address column nor a known syntax"
        + " says what the columns hold: "
        + (readings.isEmpty() ? "" : readings + "; or else ")
        + DESCRIBE;
  }

  private static long usual(TraceFormat format, List<String> lines) {
    return lines.stream().filter(compile(format.usualLine()).asMatchPredicate()).count();
  }

  private static Pattern compile(String pattern) {
    return Pattern.compile(
        pattern.replace("SURE", "(0xHEX|\\d*+[a-f]\\p{XDigit}*+)").replace("HEX", "\\p{XDigit}++"),
        Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
  }
}
