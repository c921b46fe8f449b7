package org.contend.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.contend.cli.command.Contend;
import org.contend.cli.command.Subcommand;
import org.contend.cli.console.Console;
import org.contend.cli.console.Device;
import org.contend.cli.console.OutputException;
import org.contend.cli.error.ExitCode;
import org.contend.cli.error.Failures;
import org.contend.cli.error.UsageException;
import org.contend.cli.option.RunOptions;
import org.contend.scenario.run.Cluster;
import org.contend.scenario.store.Build;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;

/** Starts a command, and turns its outcome into an exit code. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // No option is a date or a database, and picocli would load some 80 classes to be ready for
    // one.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.exit(run(args, Console.standard()));
  }

  /** Runs a command in this JVM, with no input and UTF-8 output, and returns its exit code. */
  public static int run(String[] args, OutputStream out, OutputStream err) {
    return run(
        args, new Console(InputStream.nullInputStream(), Device.plain(out), Device.plain(err)));
  }

  /**
   * Runs a command on the standard streams, with its sweeps on a cluster; returns the exit code.
   */
  public static int run(String[] args, Cluster cluster) {
    return run(args, Console.standard(), RunOptions.factoryFor(cluster));
  }

  static int run(String[] args, Console console) {
    return run(args, console, CommandLine.defaultFactory());
  }

  private static int run(String[] args, Console console, CommandLine.IFactory factory) {
    int exitCode = ExitCode.SUCCESS;
    try {
      exitCode = dispatch(List.of(args), console, factory);
      console.out().flush();
      return exitCode;
    } catch (IOException | RuntimeException | Error failure) {
      Optional<OutputException> output = Failures.find(OutputException.class, failure);
      if (output.isEmpty()) {
        Failures.explain(failure, console);
      } else if (output.get().isClosedPipe()) {
        return exitCode;
      } else {
        console.error("cannot write to standard output: " + output.get().getMessage());
      }
      return ExitCode.ERROR;
    }
  }

  private static int dispatch(List<String> args, Console console, CommandLine.IFactory factory)
      throws IOException {
    if (args.isEmpty() || args.get(0).equals("help")) {
      return dispatch(
          args.size() < 2 ? List.of("--help") : List.of(args.get(1), "--help"), console, factory);
    }
    CommandLine parser = Contend.parserFor(args.get(0), factory);
    parser.setExpandAtFiles(false);
    Object command = parser.getCommand();
    List<String> options = command instanceof Subcommand ? args.subList(1, args.size()) : args;
    parser.parseArgs(options.toArray(String[]::new));
    if (parser.isVersionHelpRequested()) {
      console.out().print("contend " + Build.version() + "\n");
    } else if (parser.isUsageHelpRequested()) {
      parser.usage(console.out(), console.screen().colour() ? Ansi.ON : Ansi.OFF);
    } else if (command instanceof Subcommand subcommand) {
      if (subcommand.isQuiet()) {
        console.beQuiet();
      }
      return subcommand.execute(console);
    } else {
      throw new UsageException("the command must come first, as in: contend run FILE");
    }
    return ExitCode.SUCCESS;
  }
}
