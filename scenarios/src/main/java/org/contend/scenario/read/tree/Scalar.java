package org.contend.scenario.read.tree;

import org.contend.scenario.document.Position;

/** A single value. From a file it is text, as written; reading makes it a number or a boolean. */
public final class Scalar extends Node {
  private final Object value;

  /** Takes a {@code String}, {@code Long}, {@code Double} or {@code Boolean}. */
  public Scalar(Position position, Object value) {
    super(position);
    this.value = value;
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
