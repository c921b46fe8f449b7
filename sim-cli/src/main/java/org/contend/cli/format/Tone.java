package org.contend.cli.format;

/** The stress on a piece of text. Only colour shows it, so it never carries meaning alone. */
public enum Tone {
  PLAIN(""),
  STRONG("1"),
  FAINT("2"),
  GOOD("32"),
  WARNING("33"),
  BAD("31");

  private final String ansiCode;

  Tone(String ansiCode) {
    this.ansiCode = ansiCode;
  }

  String paint(String text) {
    return this == PLAIN || text.isBlank() ? text : "\033[" + ansiCode + "m" + text + "\033[0m";
  }
}
