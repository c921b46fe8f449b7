package org.contend.cli;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.contend.scenario.document.Spelling;
import picocli.CommandLine.TypeConversionException;

/** Reads an option that names one of a few things, as forgivingly as a scenario is read. */
final class Choices {
  private Choices() {}

  static <T> T of(String what, String written, T[] choices, Function<T, String> name) {
    List<String> names = Stream.of(choices).map(name).toList();
    return Stream.of(choices)
        .filter(choice -> Spelling.same(name.apply(choice), written))
        .findFirst()
        .orElseThrow(() -> new TypeConversionException(Spelling.unknown(what, written, names)));
  }
}
