package org.contend.core.trace;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * All that it takes to read one file.
 *
 * @param name what {@code format} must be in a scenario to read the file in this way
 * @param syntax absent for a binary file
 * @param expected what a good line looks like, for the refusal of a bad one
 * @param warning names another reading, where the file allows one
 */
record TraceLayout(
    TraceFormat format,
    String name,
    Optional<LineSyntax> syntax,
    String expected,
    String prefix,
    boolean hasHeader,
    Optional<String> warning) {
  private static final Pattern RELATIVE = Pattern.compile("(?i).*\\.rstl(\\.gz|\\.xz)?");

  static TraceLayout of(Path path, TraceFormat format) {
    return switch (format) {
      case CSV, COLUMNS -> ColumnLayouts.of(TraceSample.of(path, ""), TraceColumns.FROM_HEADER);
      // DRAMSys itself tells its two formats apart by the file's name.
      case DRAMSYS -> fixed(hasRelativeName(path) ? TraceFormat.DRAMSYS_RELATIVE : format);
      default -> fixed(format);
    };
  }

  /** The layout of a format that is the same for every file. */
  static TraceLayout fixed(TraceFormat format) {
    String article = "aeiou".indexOf(format.label().charAt(0)) < 0 ? "a " : "an ";
    String expected = article + format.label() + " line is \"" + format.form() + "\"";
    return new TraceLayout(
        format, format.label(), format.syntax(), expected, "", false, Optional.empty());
  }

  static boolean hasRelativeName(Path path) {
    return RELATIVE.matcher(String.valueOf(path.getFileName())).matches();
  }

  TraceLayout warning(String text) {
    return new TraceLayout(format, name, syntax, expected, prefix, hasHeader, Optional.of(text));
  }

  LineSyntax.Timing timing() {
    return syntax.map(LineSyntax::timing).orElse(LineSyntax.Timing.ALWAYS);
  }

  boolean hasProcessors() {
    return syntax.map(LineSyntax::hasProcessors).orElse(false);
  }

  TraceRecord.Reader open(Path path) {
    return syntax.isEmpty() ? new ChampSimReader(path) : open(path, TraceBytes.text(path));
  }

  TraceRecord.Reader open(Path path, InputStream text) {
    LineScanner lines = new LineScanner(path, text, prefix, expected);
    try {
      if (hasHeader && lines.nextLine()) {
        lines.leaveLine();
      }
    } catch (TraceException e) {
      lines.close();
      throw e;
    }
    return syntax.orElseThrow().records(lines);
  }
}
