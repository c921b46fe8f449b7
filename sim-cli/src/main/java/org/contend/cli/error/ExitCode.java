package org.contend.cli.error;

/** What the process tells its caller. */
public final class ExitCode {
  public static final int SUCCESS = 0;

  /** A comparison, a requirement or a point failed. */
  public static final int FAILED = 1;

  /** The input was bad, or the work could not be done at all. */
  public static final int ERROR = 2;

  private ExitCode() {}
}
