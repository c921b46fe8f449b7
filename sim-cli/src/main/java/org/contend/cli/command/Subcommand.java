package org.contend.cli.command;

import java.io.IOException;
import org.contend.cli.console.Console;
import org.contend.cli.error.ExitCode;
import org.contend.cli.format.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One of the commands that {@link Contend} lists. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = Screen.WIDTH,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    footerHeading = "%nExamples:%n")
public abstract class Subcommand {
  @Option(
      names = {"-q", "--quiet"},
      order = 98,
      description = "Show no progress and no timings.")
  private boolean quiet;

  @Option(
      names = {"-h", "--help"},
      order = 99,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Does the work and returns an {@link ExitCode}. What it throws becomes a message. */
  public abstract int execute(Console console) throws IOException;

  public boolean isQuiet() {
    return quiet;
  }
}
