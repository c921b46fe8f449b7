package org.contend.core.run;

import java.util.List;
import java.util.OptionalInt;

/**
 * Who held what during the first {@code cycles} cycles of a run. A processor thinks whenever no
 * span of its own covers the time.
 *
 * @param cycles how long was watched; no span reaches past it
 * @param spans ordered by start, then by processor and part
 */
public record Timeline(int cycles, List<Span> spans) {
  /** What a request is doing. */
  public enum Activity {
    WAITING,
    SERVED
  }

  /**
   * A stretch of time in which one request does one thing at one module.
   *
   * @param processor whose request it is
   * @param part which request of a fork, from 0
   * @param activity waiting or being served
   * @param module where
   * @param bus the bus that it holds, if any
   * @param from the first cycle
   * @param to the cycle after the last; real numbers under asynchronous timing
   */
  public record Span(
      int processor,
      int part,
      Activity activity,
      int module,
      OptionalInt bus,
      double from,
      double to) {}

  public Timeline {
    spans = List.copyOf(spans);
  }
}
