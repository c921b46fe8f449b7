package org.contend.cli.format;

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
}
