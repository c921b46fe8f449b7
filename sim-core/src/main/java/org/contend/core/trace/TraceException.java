package org.contend.core.trace;

import java.nio.file.Path;

/** A trace file that cannot be read. The message names the file, the line and what is wrong. */
public final class TraceException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED_LENGTH = 60;

  private final String file;
  private final long line;
  private final String problem;

  TraceException(Path file, String problem) {
    this(file, 0, problem);
  }

  TraceException(Path file, long line, String problem) {
    super(file + (line > 0 ? ":" + line : "") + ": " + problem);
    this.file = file.toString();
    this.line = line;
    this.problem = problem;
  }

  /** The start of a line, in quotes and safe to print. */
  static String quote(String line) {
    String text = line.replace('\t', ' ').strip();
    String start = text.substring(0, Math.min(text.length(), QUOTED_LENGTH));
    return '"' + start.replaceAll("[^ -~]", "?") + (text.length() > QUOTED_LENGTH ? "...\"" : '"');
  }

  public String file() {
    return file;
  }

  /** The line, counted from 1, or 0 where the fault is the whole file's. */
  public long line() {
    return line;
  }

  public String problem() {
    return problem;
  }
}
