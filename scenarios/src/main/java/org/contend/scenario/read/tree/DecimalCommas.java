package org.contend.scenario.read.tree;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Spots numbers that a comma has cut in two. {@code [1,2,4]} is a list, but {@code [0,5, 0,5]} and
 * <code>{p: 0,5}</code> are very likely something else.
 */
final class DecimalCommas {
  private static final Pattern BEFORE = Pattern.compile("(.*[^0-9.])?[0-9]+");
  private static final Pattern AFTER = Pattern.compile("[0-9]+(?![0-9.]).*");
  private static final Pattern THOUSANDS = Pattern.compile("0[0-9]+%?");

  private DecimalCommas() {}

  /** Whether only a comma lies between two values that would make one number. */
  static boolean joins(Node left, Node right) {
    return touches(left, right)
        && BEFORE.matcher(((Scalar) left).text()).matches()
        && AFTER.matcher(((Scalar) right).text()).matches();
  }

  /** The index of the first half of such a number in a list, or −1. */
  static int find(List<Node> items) {
    int suspect = -1;
    boolean spaced = false;
    boolean longRun = false;
    boolean lastTouched = false;
    for (int i = 0; i + 1 < items.size(); i++) {
      Node left = items.get(i);
      Node right = items.get(i + 1);
      boolean touched = touches(left, right);
      if (touched && isPadded(left, right) && joins(left, right)) {
        return i;
      }
      if (touched && suspect < 0 && joins(left, right)) {
        suspect = i;
      }
      spaced |= !touched || ((Scalar) right).text().contains(";");
      longRun |= touched && lastTouched && !((Scalar) left).text().contains(";");
      lastTouched = touched;
    }
    return spaced && !longRun ? suspect : -1;
  }

  static String message(Node left, Node right) {
    String whole = ((Scalar) left).text();
    String fraction = ((Scalar) right).text();
    return Spelling.quote(whole + "," + fraction)
        + " looks like one number with a decimal comma or a thousands separator. Write a decimal"
        + " point and no separator, or put a space after every comma between two values";
  }

  /** Whether the second has a leading zero that the first lacks, as in 1,000 but not 01,02. */
  private static boolean isPadded(Node left, Node right) {
    String second = ((Scalar) right).text();
    return second.startsWith("0")
        && THOUSANDS.matcher(second).matches()
        && !THOUSANDS.matcher(((Scalar) left).text()).matches();
  }

  private static boolean touches(Node left, Node right) {
    return left instanceof Scalar first
        && right instanceof Scalar
        && left.position().line() == right.position().line()
        && left.position().column() + first.text().length() + 1 == right.position().column();
  }
}
