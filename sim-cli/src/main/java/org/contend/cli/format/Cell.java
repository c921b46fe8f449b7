package org.contend.cli.format;

import org.contend.core.metric.Estimate;

/** The plain text of one place in a table. Each format escapes it in its own way. */
public record Cell(String text, Tone tone) {
  public static final Cell EMPTY = of("");

  public static Cell of(String text) {
    return new Cell(text, Tone.PLAIN);
  }

  /** A simulated figure with its interval, such as {@code 2.6210 ± 0.0021}. */
  public static Cell of(Estimate estimate) {
    return of(Numbers.estimate(estimate));
  }

  /** A model's error, coloured by its size. */
  public static Cell error(double percent) {
    double size = Math.abs(percent);
    Tone tone = size < 1 ? Tone.GOOD : size < 10 ? Tone.PLAIN : Tone.WARNING;
    return new Cell(Numbers.signedPercent(percent), tone);
  }

  public Cell in(Tone tone) {
    return new Cell(text, tone);
  }
}
