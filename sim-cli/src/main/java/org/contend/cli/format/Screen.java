package org.contend.cli.format;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jline.utils.WCWidth;

/**
 * What the reader's device can show.
 *
 * @param charset its encoding
 * @param colour whether it takes ANSI colours
 */
public record Screen(Charset charset, boolean colour) {
  /** The columns that terminal output stays within. */
  public static final int WIDTH = 100;

  /**
   * The text as one line that this screen can show. Control characters, which could move the cursor
   * or reorder the line, become visible escapes; what the encoding lacks takes an ASCII form.
   */
  public String printable(String text) {
    if (isPlainAscii(text)) {
      return text;
    }
    StringBuilder line = new StringBuilder();
    text.codePoints().forEach(character -> line.append(withoutControl(character)));
    return canShow(line.toString())
        ? line.toString()
        : AsciiForms.replace(line.toString(), this::canShow);
  }

  /** The text with its tone, where there is colour. */
  public String paint(String text, Tone tone) {
    return colour ? tone.paint(text) : text;
  }

  /** The columns that printable text takes: two for a Chinese character, none for an accent. */
  static int width(String text) {
    return isPlainAscii(text) ? text.length() : text.codePoints().map(Screen::width).sum();
  }

  static int width(int character) {
    return character < 0x300 ? 1 : Math.max(0, WCWidth.wcwidth(character));
  }

  boolean canShow(String text) {
    return charset.equals(StandardCharsets.UTF_8) || charset.newEncoder().canEncode(text);
  }

  static String withoutControl(int character) {
    if (character == '\n' || character == '\r' || character == '\t') {
      return " ";
    }
    if (isControl(character)) {
      return String.format(Locale.ROOT, "\\u%04x", character);
    }
    return Character.toString(character);
  }

  private static boolean isControl(int character) {
    return Character.isISOControl(character)
        || (character >= 0x2028 && character <= 0x202e)
        || (character >= 0x2066 && character <= 0x2069);
  }

  private static boolean isPlainAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
