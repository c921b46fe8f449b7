package org.contend.cli.format;

import java.util.stream.Stream;

/**
 * The head of a column.
 *
 * @param group a heading that neighbouring columns share, or empty
 * @param title the column's own heading
 * @param numeric whether the cells line up as numbers; text starts at the left and may wrap
 */
public record Column(String group, String title, boolean numeric) {
  public static Column text(String title) {
    return new Column("", title, false);
  }

  public static Column number(String title) {
    return new Column("", title, true);
  }

  public Column under(String group) {
    return new Column(group, title, numeric);
  }

  /** The heading where there is room for one line only. */
  String fullTitle() {
    return (group + " " + title).strip();
  }

  /** The column for these values of a variable. They line up as numbers only if they all are. */
  public static Column ofVariable(String name, Stream<?> values) {
    return values.allMatch(Number.class::isInstance) ? number(name) : text(name);
  }
}
