package org.contend.hardware.statistics.measure;

/** The raw sums from which every metric is a ratio. */
public enum RawSum {
  GRANTS,
  /** The whole waits of the requests that were granted in the window. */
  WAIT,
  /** The whole services of the requests that were granted in the window. */
  SERVICE,
  COMPLETIONS,
  DISCARDS,
  /** Time spent waiting within the window, by any request, granted in the end or not. */
  WAITING_TIME,
  /** Time spent in service within the window. */
  SERVING_TIME,
  /** Time after the end of a processor's trace. */
  STOPPED_TIME,
  /** Forks that joined. This and the rest are kept only in a system with forks. */
  JOINS,
  /** The whole times from issue to join. */
  JOIN_DELAY,
  /** Time within the window in which a processor had a request open. */
  OPEN_TIME,
  /** Time within the window in which a processor had a request waiting. */
  STALLED_TIME
}
