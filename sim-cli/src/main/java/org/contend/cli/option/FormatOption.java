package org.contend.cli.option;

import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The choice of a {@link Format}. */
public final class FormatOption {
  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      converter = FormatName.class,
      description = "table (the default), json, csv, markdown or latex.")
  private Format format = Format.TABLE;

  /** Reads a format by its name, in either case. */
  static final class FormatName implements CommandLine.ITypeConverter<Format> {
    @Override
    public Format convert(String name) {
      return ChoiceConverter.of("format", name, Format.values(), Format::toString);
    }
  }

  public Format get() {
    return format;
  }
}
