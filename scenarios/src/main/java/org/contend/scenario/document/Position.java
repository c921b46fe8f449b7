package org.contend.scenario.document;

import java.io.Serializable;

/**
 * A place in a file.
 *
 * @param source the file's name, or the option that gave a value
 * @param line counted from 1; 0 where the place is the whole source
 * @param column counted from 1
 */
public record Position(String source, int line, int column) implements Serializable {

  /** The whole of a source. */
  public static Position of(String source) {
    return new Position(source, 0, 0);
  }

  @Override
  public String toString() {
    return line == 0 ? source : source + ":" + line + ":" + column;
  }
}
