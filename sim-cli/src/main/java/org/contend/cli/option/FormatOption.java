package org.contend.cli.option;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.contend.scenario.read.tree.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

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
      return choice("format", name, Format.values(), Format::toString);
    }
  }

  public Format get() {
    return format;
  }

  /** Reads an option that names one of a few things, as forgivingly as a scenario is read. */
  static <T> T choice(String what, String written, T[] choices, Function<T, String> name) {
    List<String> names = Stream.of(choices).map(name).toList();
    return Stream.of(choices)
        .filter(choice -> Spelling.same(name.apply(choice), written))
        .findFirst()
        .orElseThrow(() -> new TypeConversionException(Spelling.unknown(what, written, names)));
  }
}
