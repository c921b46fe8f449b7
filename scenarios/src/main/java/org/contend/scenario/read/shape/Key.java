package org.contend.scenario.read.shape;

import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A key of a {@link Section}.
 *
 * @param fallback the default, as a plain tree; null if there is none
 * @param applies whether the default applies, given the keys that are written
 */
public record Key(
    String name,
    Shape shape,
    boolean required,
    @Nullable Object fallback,
    Predicate<Set<String>> applies) {

  public static Key required(String name, Shape shape) {
    return new Key(name, shape, true, null, written -> true);
  }

  public static Key optional(String name, Shape shape) {
    return optional(name, shape, null);
  }

  public static Key optional(String name, Shape shape, @Nullable Object fallback) {
    return new Key(name, shape, false, fallback, written -> true);
  }

  /** This key, with a default only where another is written, or only where it is not. */
  public Key defaultingWhere(String other, boolean isWritten) {
    return new Key(
        name, shape, required, fallback, written -> written.contains(other) == isWritten);
  }
}
