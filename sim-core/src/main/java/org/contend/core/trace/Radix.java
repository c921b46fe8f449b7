package org.contend.core.trace;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The radix of addresses without 0x, with a warning if the file leaves it open. */
record Radix(int base, Optional<String> warning) {
  /** So many different addresses, of which none has a letter, are not hexadecimal. */
  private static final int TELLING_ADDRESSES = 100;

  static Radix of(OptionalInt given, Stream<String> firstAddresses) {
    List<String> bare =
        firstAddresses.filter(text -> text.matches("\\p{XDigit}{2,}|[a-fA-F]")).distinct().toList();
    boolean letters = !bare.stream().allMatch(text -> text.matches("\\d+"));
    if (given.isPresent() || letters || bare.isEmpty() || bare.size() >= TELLING_ADDRESSES) {
      return new Radix(given.orElse(letters ? 16 : 10), Optional.empty());
    }
    boolean padded = bare.stream().anyMatch(text -> text.startsWith("0"));
    return new Radix(
        padded ? 16 : 10,
        Optional.of(
            "its addresses were read as %s, but they may be %s; set radix under format to say which"
                .formatted(
                    padded ? "hexadecimal" : "decimal", padded ? "decimal" : "hexadecimal")));
  }
}
