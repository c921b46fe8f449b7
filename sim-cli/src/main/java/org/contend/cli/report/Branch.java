package org.contend.cli.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.contend.cli.view.Values;
import org.jspecify.annotations.Nullable;

/** A map within a resolved scenario. What is missing, or of another kind, reads as absent. */
record Branch(Map<?, ?> entries) {
  Branch branch(String key) {
    return of(entries.get(key));
  }

  List<Branch> branches(String key) {
    return entries.get(key) instanceof List<?> list
        ? list.stream().map(Branch::of).toList()
        : List.of();
  }

  Optional<Number> number(String key) {
    return entries.get(key) instanceof Number number ? Optional.of(number) : Optional.empty();
  }

  /** Any value, in few words. */
  Optional<String> text(String key) {
    return Optional.ofNullable(entries.get(key)).map(Values::text);
  }

  private static Branch of(@Nullable Object node) {
    return new Branch(node instanceof Map<?, ?> map ? map : Map.of());
  }
}
