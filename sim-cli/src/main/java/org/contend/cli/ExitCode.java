package org.contend.cli;

/** What the process tells its caller. */
final class ExitCode {
  static final int SUCCESS = 0;

  /** A comparison, a requirement or a point failed. */
  static final int FAILED = 1;

  /** The input was bad, or the work could not be done at all. */
  static final int ERROR = 2;

  private ExitCode() {}
}
