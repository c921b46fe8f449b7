package org.contend.scenario.read.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.contend.scenario.document.Position;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Blanks out what people write and a YAML parser refuses, leaving every other character in its
 * place. JSON is YAML once its comments and tabs are gone.
 */
final class TextCleaner {
  private static final char NO_BREAK_SPACE = 0xa0;
  private static final Pattern JSON_LITERAL = Pattern.compile("true|false|null|[-+.\\deE]+");

  private final String source;

  /** The text itself, until the first change needs a copy. */
  private CharSequence text;

  /** The ends of JSON keys whose colon is on a later line. YAML wants it on the key's own. */
  private final List<Integer> missingColons = new ArrayList<>();

  private TextCleaner(String text, String source) {
    this.source = source;
    this.text = text;
  }

  static String forParser(String text, String source) {
    TextCleaner cleaner = new TextCleaner(text, source);
    if (isJson(text)) {
      cleaner.blankJson();
    } else {
      cleaner.blankYaml();
    }
    cleaner.checkCharacters();
    return cleaner.withColons();
  }

  private String withColons() {
    if (missingColons.isEmpty()) {
      return text.toString();
    }
    StringBuilder whole = new StringBuilder();
    int from = 0;
    for (int end : missingColons) {
      whole.append(text, from, end).append(':');
      from = end;
    }
    return whole.append(text, from, text.length()).toString();
  }

  private static boolean isJson(String text) {
    String start = Spelling.trim(text.substring(0, Math.min(text.length(), 4096)));
    return start.startsWith("{") || start.startsWith("//") || start.startsWith("/*");
  }

  /** Tabs stay only where they indent something, because their width decides the meaning there. */
  private void blankYaml() {
    int start = 0;
    while (start < text.length()) {
      int content = start;
      while (at(content) == ' ' || at(content) == '\t' || at(content) == NO_BREAK_SPACE) {
        content++;
      }
      int end = endOfLine(content);
      boolean indents = content < end && at(content) != '#';
      for (int i = start; i < end; i++) {
        boolean indentation = i < content;
        if (text.charAt(i) == '\t' ? !(indentation && indents) : isPastedSpace(i, indentation)) {
          blank(i, i + 1);
        }
      }
      start = end + 1;
    }
  }

  private boolean isPastedSpace(int i, boolean indentation) {
    return text.charAt(i) == NO_BREAK_SPACE && (indentation || ":-, ".indexOf(at(i - 1)) >= 0);
  }

  private void blankJson() {
    char last = '{';
    int stringEnd = -1;
    // Where the unquoted word starts that reaches up to i, which is i itself if there is none.
    int word = 0;
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i);
      int next = i + 1;
      boolean inWord = false;
      if ((c == '"' || c == '\'') && "{[,:".indexOf(last) >= 0) {
        next = endOfString(i);
        stringEnd = next;
        last = c;
      } else if (c == '#' && Spelling.isSpace(at(i - 1))) {
        next = blank(i, endOfLine(i));
      } else if (startsComment(i, word)) {
        next = blank(i, at(next) == '/' ? endOfLine(i) : endOfComment(i));
      } else if (Spelling.isSpace(c)) {
        blank(i, next);
      } else {
        boolean afterKey = c == ':' && stringEnd >= 0;
        if (afterKey && text.subSequence(stringEnd, i).chars().anyMatch(gap -> gap == '\n')) {
          missingColons.add(stringEnd);
          blank(i, next);
        }
        inWord = !afterKey && "{}[],".indexOf(c) < 0;
        stringEnd = -1;
        last = c;
      }
      word = inWord ? word : next;
      i = next;
    }
  }

  /** Within unquoted YAML text, as in a URL or a pattern of file names, the marks are only text. */
  private boolean startsComment(int i, int word) {
    if (at(i) != '/' || (at(i + 1) != '/' && at(i + 1) != '*')) {
      return false;
    }
    return word == i
        || Spelling.isSpace(at(i + 2))
        || JSON_LITERAL.matcher(text).region(word, i).matches();
  }

  private int endOfString(int start) {
    char quote = text.charAt(start);
    int i = start + 1;
    while (i < text.length()
        && (text.charAt(i) != quote || (quote == '\'' && at(i + 1) == quote))) {
      i += text.charAt(i) == (quote == '"' ? '\\' : quote) ? 2 : 1;
    }
    return i + 1;
  }

  private int endOfComment(int start) {
    for (int i = start + 2; i < text.length(); i++) {
      if (text.charAt(i) == '*' && at(i + 1) == '/') {
        return i + 2;
      }
    }
    throw new UnreadableException(position(start), "this comment is never closed with */");
  }

  private int endOfLine(int from) {
    int i = from;
    while (at(i) != '\n') {
      i++;
    }
    return i;
  }

  private int blank(int from, int to) {
    for (int i = from; i < to; i++) {
      if (at(i) != '\n' && at(i) != ' ') {
        StringBuilder copy = text instanceof StringBuilder made ? made : new StringBuilder(text);
        copy.setCharAt(i, ' ');
        text = copy;
      }
    }
    return to;
  }

  private void checkCharacters() {
    int unbroken = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isSurrogate(c) && !StreamReader.isPrintable(c)) {
        throw new UnreadableException(
            position(i),
            String.format(Locale.ROOT, "the control character U+%04X has no place", (int) c)
                + " in a scenario, which is YAML or JSON text");
      }
      unbroken = " \n,[]{}".indexOf(c) >= 0 ? 0 : unbroken + 1;
      if (unbroken > FileLimits.TEXT) {
        throw LimitCounter.textTooLong(position(i - FileLimits.TEXT));
      }
    }
  }

  private char at(int i) {
    return i >= 0 && i < text.length() ? text.charAt(i) : '\n';
  }

  private Position position(int index) {
    return position(text, index, source);
  }

  static Position position(CharSequence text, int index, String source) {
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < index; i++) {
      if (text.charAt(i) == '\n') {
        line++;
        lineStart = i + 1;
      }
    }
    return new Position(source, line, index - lineStart + 1);
  }
}
