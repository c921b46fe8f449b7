package org.contend.core.part;

/** The largest descriptions that Contend accepts. */
public final class Limits {
  /** Processors in a system. */
  public static final int PROCESSORS = 1 << 24;

  /** Memory modules in a system. */
  public static final int MODULES = 1 << 24;

  /** Requests that one processor sends at once. */
  public static final int FORK = 1 << 16;

  /** Requests that one processor may have in flight, a fork counting as one. */
  public static final int OUTSTANDING = 1 << 30;

  /** Requests that one module serves at once. */
  public static final int PORTS = 1 << 16;

  /** Links between the stages of a butterfly, over all its layers. */
  public static final int LINKS = 1 << 25;

  /** The depth of a butterfly's FIFOs. */
  public static final int BUFFER = 1 << 30;

  /** A butterfly's {@code hop} and {@code credit}, in cycles. */
  public static final int LINK_DELAY = 1 << 16;

  /**
   * Requests in flight at once. The sum of count times fork is checked before a run; what {@code
   * outstanding} adds to it, during the run.
   */
  public static final int OPEN_REQUESTS = 1 << 25;

  /** Processor groups, and likewise memory groups. */
  public static final int GROUPS = 1024;

  /** Values in a {@code table} distribution. */
  public static final int TABLE_LENGTH = 1_000_000;

  /** Processors that replay traces, each of which holds a file open. */
  public static final int TRACE_PROCESSORS = 4096;

  /** Bytes in one access of a trace. */
  public static final int ACCESS = 1 << 30;

  /** Lines in one set of a cache, which every access searches. */
  public static final int WAYS = 1024;

  /** Lines in all the caches of a system. */
  public static final int CACHE_LINES = 1 << 25;

  /** Any time that a distribution is given by, in cycles. */
  public static final double TIME = 1e12;

  /** The length of a replication or of its warm-up; a double holds such cycle counts exactly. */
  public static final double CYCLES = 1e15;

  /** Replications of a point. */
  public static final int REPLICATIONS = 1_000_000_000;

  /** Cycles that a transient or a timeline follows. */
  public static final int FOLLOWED_CYCLES = 100_000;

  private Limits() {}
}
