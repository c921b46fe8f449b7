package org.contend.scenario.read.tree;

import org.contend.scenario.document.Position;

/** A single value. From a file it is text, as written; reading makes it a number or a boolean. */
public final class Scalar extends Node {
  private final Object value;
  private final boolean quoted;

  /** Takes a {@code String}, {@code Long}, {@code Double} or {@code Boolean}. */
  public Scalar(Position position, Object value) {
    this(position, value, false);
  }

  private Scalar(Position position, Object value, boolean quoted) {
    super(position);
    this.value = value;
    this.quoted = quoted;
  }

  /** Text that stays text, except where a number is needed. */
  static Scalar quoted(Position position, String text) {
    return new Scalar(position, text, true);
  }

  public boolean isQuoted() {
    return quoted;
  }

  /** Whether this spells a number that would be printed otherwise, as 1.10 and 007 do. */
  public boolean isRespelledAsNumber() {
    Number number = Numerals.parse(text());
    return number != null && !Numerals.text(number).equals(text());
  }

  /** Whether both are scalars of the same text, with quotes or without. */
  public static boolean spelledAlike(Node one, Node other) {
    return one instanceof Scalar first
        && other instanceof Scalar second
        && first.text().equals(second.text());
  }

  Scalar at(Position other) {
    return new Scalar(other, value, quoted);
  }

  public String text() {
    return value instanceof Number number ? Numerals.text(number) : value.toString();
  }

  @Override
  public Object plain() {
    return value;
  }

  @Override
  public String describe() {
    if (isEmpty()) {
      return "nothing";
    }
    return value instanceof String text ? Spelling.quote(text) : text();
  }

  /** A long text counts as several values, or repeats of it could fill any memory. */
  @Override
  public long size() {
    return value instanceof String text ? 1 + text.length() / FileLimits.CHARACTERS_PER_VALUE : 1;
  }

  @Override
  public boolean isEmpty() {
    return value instanceof String text && text.isBlank();
  }
}
