package org.contend.cli;

import picocli.CommandLine.Option;

/** The choice of a {@link Format}. */
final class FormatOption {
  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "table (the default), json, csv, markdown or latex.")
  private Format format = Format.TABLE;

  Format get() {
    return format;
  }
}
