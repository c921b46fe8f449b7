package org.contend.core.trace;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The first lines of a text trace, without its blank lines and comments. */
record TraceSample(Path path, String prefix, List<Line> lines) {
  /** So many different addresses, of which none has a letter, are not hexadecimal. */
  static final int TELLING_ADDRESSES = 100;

  private static final int LINES = 200;
  private static final int CHARACTERS = 1 << 20;

  record Line(long number, String text) {
    /** The line without its comment, and with single spaces for its blanks. */
    String plain() {
      int comment = text.indexOf('#');
      return (comment < 0 ? text : text.substring(0, comment)).strip().replaceAll("[ \t]+", " ");
    }
  }

  static TraceSample of(Path path, String prefix) {
    List<Line> lines = new ArrayList<>();
    try (LineBuffer buffer = new LineBuffer(path, TraceBytes.text(path), prefix)) {
      for (int size = 0; lines.size() < LINES && size < CHARACTERS && buffer.nextLine(); ) {
        String text = buffer.rest();
        size += text.length();
        lines.add(new Line(buffer.line(), text));
        buffer.leaveLine();
      }
    }
    return new TraceSample(path, prefix, lines);
  }

  /** The lines as a file of their own. */
  InputStream bytes() {
    String text = lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Whether the file starts with control characters that no text has. */
  boolean isBinary() {
    return lines.stream()
        .limit(3)
        .flatMapToInt(line -> line.text().chars())
        .anyMatch(symbol -> symbol < '\t' || (symbol > '\r' && symbol < '\032'));
  }

  /** Refuses a file that is binary or has no lines, and says which. */
  TraceSample requireText() {
    if (isBinary()) {
      throw new TraceException(
          path,
          ChampSimReader.recognises(TraceBytes.head(path))
              ? "this is a binary file, which looks like format: champsim"
              : "this is a binary file, and not in ChampSim's format; convert it to text");
    }
    if (!lines.isEmpty()) {
      return this;
    }
    if (!prefix.isEmpty()) {
      throw new TraceException(path, "no line starts with the prefix \"" + prefix + "\"");
    }
    TraceSample comments = of(path, "#");
    if (comments.lines.isEmpty()) {
      throw new TraceException(path, "the trace is empty");
    }
    throw new TraceException(
        path,
        "every line starts with #, which marks a comment"
            + ColumnGuess.of(comments)
                .map(guess -> "; if they are requests, set format: " + guess)
                .orElse(""));
  }
}
