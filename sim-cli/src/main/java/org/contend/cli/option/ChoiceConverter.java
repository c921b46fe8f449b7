package org.contend.cli.option;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.contend.scenario.read.tree.Spelling;
import picocli.CommandLine.TypeConversionException;

/** Reads an option that names one of a few things, as forgivingly as a scenario is read. */
final class ChoiceConverter {
  private ChoiceConverter() {}

  static <T> T of(String what, String written, T[] choices, Function<T, String> name) {
    List<String> names = Stream.of(choices).map(name).toList();
    return Stream.of(choices)
        .filter(choice -> Spelling.same(name.apply(choice), written))
        .findFirst()
        .orElseThrow(() -> new TypeConversionException(Spelling.unknown(what, written, names)));
  }
}
