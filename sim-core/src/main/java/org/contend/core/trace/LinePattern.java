package org.contend.core.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.contend.core.part.InvalidValueException;
import org.contend.core.part.Require;
import org.contend.core.trace.ColumnRow.Fit;
import org.contend.core.trace.TraceColumns.Column;

/**
 * Reads the named groups of a regular expression as a row of columns. The matcher sees the line
 * through this class, which stops an expression that backtracks without end.
 */
final class LinePattern implements TextReader.Syntax, CharSequence {
  private static final Pattern GROUP = Pattern.compile("(?<!\\\\)\\(\\?<([a-zA-Z]\\w*)>");
  private static final String NAMES = "(address)\\d*|(operation|size|processor|cycle|tick|think)";
  private static final long LOOKS_A_CHARACTER = 5000;

  private final List<String> groups;
  private final BiConsumer<Cells, TraceRecord> row;
  private final Matcher matcher;
  private String text = "";
  private long looksLeft;

  private LinePattern(String pattern, BiConsumer<Cells, TraceRecord> row) {
    this.row = row;
    groups = groups(pattern);
    matcher = Pattern.compile(pattern).matcher("");
  }

  static TraceLayout layout(Path path, TraceColumns described) {
    String pattern = described.pattern();
    List<Column> columns = columns(pattern);
    String expected = "the format is " + described;
    // The sample refuses a file that is empty or binary.
    TextReader.sample(path, "");
    List<String> addresses = new ArrayList<>();
    int cell = columns.indexOf(Column.ADDRESS);
    var sampler = new LinePattern(pattern, (line, record) -> addresses.add(line.text(cell)));
    try (TextReader reader = new TextReader(path, sampler, expected)) {
      for (boolean more = true; more && addresses.size() < TextReader.SAMPLED_LINES; ) {
        more = reader.read(new TraceRecord());
      }
    }
    Radix radix = Radix.of(described.radix(), addresses.stream());
    var row =
        new ColumnRow(columns, radix.base(), 10, described.operations(), Fit.OPTIONAL_ADDRESS);
    Supplier<TraceRecord.Reader> reader =
        () -> new TextReader(path, new LinePattern(pattern, row::read), expected);
    return new TraceLayout(described.toString(), row.pace(), reader, List.of(), radix.warning());
  }

  /** What the groups hold, in their order. */
  static List<Column> columns(String pattern) {
    try {
      Pattern.compile(pattern);
    } catch (PatternSyntaxException e) {
      throw new InvalidValueException(
          "pattern", "is no regular expression: " + e.getDescription() + " at " + e.getIndex());
    }
    for (String group : groups(pattern)) {
      Require.that(
          group.matches(NAMES),
          "pattern",
          "has a group named %s; the names are address, address2 and so on, operation, size, processor, cycle, tick and think"
              .formatted(group));
    }
    return groups(pattern).stream().map(it -> Column.labelled(it.replaceAll("\\d", ""))).toList();
  }

  private static List<String> groups(String pattern) {
    return GROUP.matcher(pattern).results().map(group -> group.group(1)).toList();
  }

  @Override
  public boolean read(Cells line, TraceRecord record) {
    text = line.line();
    looksLeft = LOOKS_A_CHARACTER * text.length();
    try {
      if (!matcher.reset(this).find()) {
        return false;
      }
      for (String group : groups) {
        line.mark(Math.max(0, matcher.start(group)), Math.max(0, matcher.end(group)));
      }
    } catch (StackOverflowError e) {
      throw tooCostly();
    } catch (IllegalArgumentException e) {
      throw new Cells.Unreadable("what looks like a named group of the pattern is none");
    }
    row.accept(line, record);
    return true;
  }

  @Override
  public char charAt(int index) {
    if (--looksLeft < 0) {
      throw tooCostly();
    }
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public String toString() {
    return text;
  }

  private static Cells.Unreadable tooCostly() {
    return new Cells.Unreadable(
        "the pattern tries too many ways to match it, so start it with ^ and nest no repeats");
  }
}
