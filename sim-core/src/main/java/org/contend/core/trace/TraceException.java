package org.contend.core.trace;

import java.nio.file.Path;

/** A trace file that cannot be read. The message names the file, the line and what is wrong. */
public final class TraceException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED_LENGTH = 60;

  TraceException(Path file, String problem) {
    super(file + ": " + problem);
  }

  TraceException(Path file, long line, String problem) {
    super(file + ":" + line + ": " + problem);
  }

  /** The start of a line, in quotes and safe to print. */
  static String quote(String line) {
    String text = line.replace('\t', ' ').strip();
    String start = text.substring(0, Math.min(text.length(), QUOTED_LENGTH));
    return '"' + start.replaceAll("[^ -~]", "?") + (text.length() > QUOTED_LENGTH ? "...\"" : '"');
  }
}
