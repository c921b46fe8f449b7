package org.contend.cli;

import java.util.Objects;
import org.contend.cli.console.Console;
import picocli.CommandLine.ParameterException;

/** Puts whatever ended a command into words. */
final class Failures {
  private Failures() {}

  static void explain(Throwable failure, Console console) {
    if (failure instanceof ParameterException wrong) {
      console.error(String.valueOf(wrong.getMessage()));
    } else {
      console.error(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
    }
  }
}
