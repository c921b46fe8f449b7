package org.contend.cli.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Breaks printable text into lines. */
final class Lines {
  private Lines() {}

  /** At least one line, none wider than {@code width}; a word is cut only if it is wider itself. */
  static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    do {
      int end = endOfLine(text, start, width);
      lines.add(text.substring(start, end).stripTrailing());
      start = end;
      while (start < text.length() && text.charAt(start) == ' ') {
        start++;
      }
    } while (start < text.length());
    return lines;
  }

  /**
   * The least width at which the text wraps without cutting a word, such as {@code queue_length}.
   */
  static int longestWord(String text) {
    return Stream.of(text.split(" |(?<=[-,])", -1)).mapToInt(Screen::width).max().orElse(0);
  }

  static String padRight(String text, int width) {
    return text + spaces(width - Screen.width(text));
  }

  static String padLeft(String text, int width) {
    return spaces(width - Screen.width(text)) + text;
  }

  static String spaces(int count) {
    return " ".repeat(Math.max(0, count));
  }

  private static int endOfLine(String text, int start, int width) {
    int afterSpace = start;
    int afterHyphen = start;
    int used = 0;
    for (int at = start; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int character = text.codePointAt(at);
      used += Screen.width(character);
      if (character == ' ') {
        afterSpace = at + 1;
      } else if (used > width && at > start) {
        return afterSpace > start ? afterSpace : afterHyphen > start ? afterHyphen : at;
      } else if (character == '-' || character == '_' || character == ',') {
        afterHyphen = at + 1;
      }
    }
    return text.length();
  }
}
