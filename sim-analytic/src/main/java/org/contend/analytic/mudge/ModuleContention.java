package org.contend.analytic.mudge;

import org.contend.core.distribution.Distribution;

/**
 * What a request meets at a module in the model of Mudge et al. (1987). Each chance comes with its
 * complement, because either can be too small to survive a subtraction from 1.
 *
 * @param win WIN, the chance of being chosen by an idle module
 * @param lose 1 − WIN
 * @param free 1 − BUSY
 * @param busy BUSY, the chance that another processor holds the module
 * @param full the mean service of whoever wins instead
 * @param residual BUSY times the mean rest of the service in progress
 */
record ModuleContention(
    double win, double lose, double free, double busy, double full, double residual) {
  /** The cycles still to come, summed over each cycle of a service but the first. */
  static double leftovers(Distribution service) {
    return (service.variance() + service.mean() * (service.mean() - 1)) / 2;
  }

  /** β, the chance that one attempt is granted. */
  double success() {
    return win * free;
  }

  /** W = full·(1/β − 1 − BUSY) + residual, rearranged to have no difference. */
  double meanWait() {
    return full * (lose + win * busy * busy) / success() + residual;
  }
}
