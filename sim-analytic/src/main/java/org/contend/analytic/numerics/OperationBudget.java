package org.contend.analytic.numerics;

import java.util.concurrent.CancellationException;

/**
 * The scale on which models estimate their cost: one unit is a multiplication and an addition,
 * about a nanosecond. Estimates, unlike clocks, choose the same models on every machine.
 */
public final class OperationBudget {
  /** The most that a model may cost and still run unasked. */
  public static final double QUICK = 1.5e8;

  /** Beyond this a model refuses, even when it is asked for by name. */
  public static final double MOST = 2e11;

  private OperationBudget() {}

  /** Long loops call this, so that an interrupt ends them. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the solution was interrupted");
    }
  }
}
