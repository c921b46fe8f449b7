package org.contend.scenario.document;

import java.io.Serializable;

/**
 * Something wrong with a scenario, or worth a warning.
 *
 * @param position where it is written
 * @param key a dotted path such as {@code memories.arbiter}; empty where no key is at fault
 * @param message what is wrong and, where it helps, what to do
 */
public record Problem(Position position, String key, String message) implements Serializable {

  /** One line, as in {@code bus.yaml:7:12: memories.arbiter: unknown arbiter "fifi"}. */
  @Override
  public String toString() {
    String line = position + ": " + (key.isEmpty() ? "" : key + ": ") + message;
    // A file's own text must not break the line, or send commands to a terminal.
    return line.replaceAll("[\\p{Cntrl}\\x80-\\x9f]", " ");
  }
}
