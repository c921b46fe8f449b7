package org.contend.hardware.statistics.measure;

import java.util.EnumSet;
import java.util.Set;
import org.contend.hardware.machine.engine.Blueprint;

/**
 * The control variates: sums over a window whose expectation is 0, and which explain much of a
 * run's luck. Most add up how far each random draw fell from its known mean, times some function of
 * the state before the draw (Henderson and Glynn, 2002), so no model enters. The <em>changes</em>
 * are those of a function of the state from one edge of the window to the other, which need a
 * steady state.
 *
 * <p>Where there are too few samples to fit them all, those listed first are taken.
 */
public enum Control {
  /** The think times, less their mean. */
  THINK,

  /** The service times, less their mean. */
  SERVICE,

  /** The latencies, less their mean. */
  LATENCY,

  /** How popular the drawn modules are, less the mean of that. */
  POPULARITY,

  /**
   * The luck in the squares of the modules' work in hand: the work that a request finds at the
   * module that it draws, less the mean over its odds, and what each service's length adds. It
   * weighs several of those below as one, for the runs that can fit only a few.
   */
  WORK_FOUND,

  /** The change in the sum of those squares. */
  SQUARED_WORK_CHANGE,

  /** The think times less their mean, each as a share of its group's round. */
  THINK_BY_GROUP,

  /** The square of the queue at the drawn module, less its mean over the modules. */
  CROWD_FOUND,

  /** The same, times that mean. */
  CROWD_TIMES_CROWDS,

  /** The service that is left at the drawn module, less the mean over the odds. */
  SERVICE_FOUND,

  /** A service time less its mean, times the requests that wait behind it. */
  SERVICE_TIMES_WAITING,

  /** Whether any request waits at the drawn module, less the chance of that. */
  QUEUE_FOUND,

  /**
   * How many wait at the drawn module, less the mean of its class, weighed by how crowded that
   * class is.
   */
  IMBALANCE_FOUND,

  /**
   * The load that a new request finds anywhere, less what think times without a memory lead one to
   * expect.
   */
  COMPANY_FOUND,

  /** The square of a service time's distance from its mean, less the variance. */
  SERVICE_SQUARED,

  /** A service time less its mean, times the service that is left at all modules of its class. */
  SERVICE_TIMES_ALL_LEFT,

  /** The same, times the requests that wait at them. */
  SERVICE_TIMES_ALL_WAITING,

  /** How many pairs of modules a cycle's requests leave idle, less the mean of that. */
  IDLE_PAIRS,

  /** The change in the thinking that is left. */
  THINKING_CHANGE,

  /** The change in the modules' work in hand. */
  WORK_CHANGE,

  /** The change in the sum of its cubes. */
  CUBED_WORK_CHANGE,

  /** The change in the number of modules that have any. */
  BUSY_CHANGE,

  /** The change in how long the waiting requests have waited. */
  AGE_CHANGE;

  /** Those that need nothing but the draws themselves. */
  public static final Set<Control> OF_DRAWS = EnumSet.range(THINK, POPULARITY);

  /** Those whose expectation is 0 only in a steady state. */
  public static final Set<Control> CHANGES =
      EnumSet.of(
          SQUARED_WORK_CHANGE,
          THINKING_CHANGE,
          WORK_CHANGE,
          CUBED_WORK_CHANGE,
          BUSY_CHANGE,
          AGE_CHANGE);

  /** Whether the means and variances that it subtracts are known to be those of the draws. */
  public boolean holdsFor(Blueprint blueprint) {
    return switch (this) {
      case THINK, THINK_BY_GROUP -> blueprint.think().hasKnownMoments();
      case LATENCY -> blueprint.latency().hasKnownMoments();
      case SERVICE,
          WORK_FOUND,
          SERVICE_TIMES_WAITING,
          SERVICE_SQUARED,
          SERVICE_TIMES_ALL_LEFT,
          SERVICE_TIMES_ALL_WAITING ->
          blueprint.service().hasKnownMoments();
      default -> true;
    };
  }
}
