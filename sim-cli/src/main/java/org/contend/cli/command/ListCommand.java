package org.contend.cli.command;

import java.io.IOException;
import org.contend.cli.console.Console;
import org.contend.cli.error.ExitCode;
import org.contend.cli.error.UsageException;
import org.contend.cli.option.FormatOption;
import org.contend.cli.view.listing.NameList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code contend list}. */
@Command(
    name = "list",
    header = "List the models, distributions, patterns, arbiters and bundled scenarios.",
    description = "Shows every name that a scenario can use, those of plug-ins included.",
    footer = {"  contend list", "  contend list models", "  contend list scenarios --format json"})
final class ListCommand extends Subcommand {
  @Parameters(
      paramLabel = "KIND",
      arity = "0..1",
      description =
          "One of models, distributions, patterns, arbiters, policies, interconnects, mappings,"
              + " formats, metrics and scenarios.")
  private @Nullable String kind;

  @Mixin private FormatOption format;

  @Override
  public int execute(Console console) throws IOException {
    NameList all = NameList.all();
    NameList chosen = kind == null ? all : all.only(kind);
    if (chosen.items().isEmpty()) {
      throw new UsageException(
          "cannot list \"" + kind + "\". The kinds are " + String.join(", ", all.kinds()));
    }
    format.get().print(chosen, console);
    return ExitCode.SUCCESS;
  }
}
