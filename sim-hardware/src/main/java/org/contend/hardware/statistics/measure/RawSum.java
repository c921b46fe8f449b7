package org.contend.hardware.statistics.measure;

/** The raw sums from which every metric is a ratio. */
public enum RawSum {
  GRANTS,
  /**
   * The whole waits of the requests that were granted in the window. Where waits have no bound, it
   * holds the parts within the window instead, also of the waits that go on.
   */
  WAIT,
  /** The whole services of the requests that were granted in the window. */
  SERVICE,
  /** Their whole latencies. */
  LATENCY,
  COMPLETIONS,
  DISCARDS,
  /** Accesses to a cache, and those of them that missed. */
  ACCESSES,
  MISSES,
  /** Time spent waiting within the window, by any request, granted in the end or not. */
  WAITING_TIME,
  /** Time spent in service within the window. */
  SERVING_TIME,
  /** Time after the end of a processor's trace. */
  STOPPED_TIME,
  /** Time after the last of a part's processors has ended. The system's is no sum of these. */
  AFTER_END,
  /** When that would have been without conflicts; 0 unless the part stops and the run is whole. */
  UNHINDERED_END,
  /** Forks that joined. This and the next are kept only in a system with forks. */
  JOINS,
  /** The whole times from issue to join. */
  JOIN_DELAY,
  /**
   * Time within the window from a processor's issue to its next think time, where waits and
   * services do not add up to that.
   */
  OPEN_TIME,
  /**
   * Time within the window in which a processor had a request waiting, where it can have several.
   */
  STALLED_TIME
}
