package org.contend.scenario.read.grammar;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.contend.core.part.InvalidValueException;
import org.contend.scenario.read.shape.Key;
import org.contend.scenario.read.shape.Section;
import org.jspecify.annotations.Nullable;

/**
 * One name that a {@code type} key can take.
 *
 * @param parameters the keys beside it; null for a plug-in, which asks for its own
 * @param build makes the description from valid parameters
 */
public record NamedType<T>(
    String name, String description, @Nullable Section parameters, Function<Fields, T> build) {

  /** The keys that it takes. A plug-in is tried out, to see which it asks for. */
  public List<String> parameterNames() {
    if (parameters != null) {
      return parameters.keys().stream().map(Key::name).toList();
    }
    Fields probe = Fields.probe();
    try {
      Objects.requireNonNull(build.apply(probe));
      return probe.asked();
    } catch (InvalidValueException refusedTheMadeUpValues) {
      return probe.asked();
    }
  }

  static <T> NamedType<T> plain(String name, String description, T value) {
    return new NamedType<>(name, description, Section.of(), fields -> value);
  }
}
