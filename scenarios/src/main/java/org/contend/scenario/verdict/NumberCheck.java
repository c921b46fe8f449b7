package org.contend.scenario.verdict;

import java.util.Locale;
import java.util.OptionalDouble;
import org.contend.core.part.Named;

/**
 * One printed number against ours.
 *
 * @param kind what the number is
 * @param model whose value or error it is; empty for a measured value
 * @param printed the number as printed
 * @param ours our counterpart. That of an error is taken against the printed value, where there is
 *     one, so that it tests the model and not the noise of two simulations.
 * @param tolerance the largest gap that counts as agreement
 * @param verdict the outcome
 * @param reason why it is known to differ, was not checked, or is not excused; otherwise empty
 */
public record NumberCheck(
    Kind kind,
    String model,
    String printed,
    OptionalDouble ours,
    double tolerance,
    Verdict verdict,
    String reason) {

  /** What a printed number can be. */
  public enum Kind implements Named {
    /** A simulated or measured value. */
    VALUE,
    /** A model's value. */
    MODEL,
    /** A model's error, in percent. */
    ERROR;

    @Override
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
