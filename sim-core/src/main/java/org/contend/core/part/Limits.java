package org.contend.core.part;

/** The largest descriptions that Contend accepts. */
public final class Limits {
  /** Processors in a system. */
  public static final int PROCESSORS = 1 << 24;

  /** Memory modules in a system. */
  public static final int MODULES = 1 << 24;

  /** Requests that one processor sends at once. */
  public static final int FORK = 1 << 16;

  /** Requests open at once: the sum of count times fork over the processor groups. */
  public static final int OPEN_REQUESTS = 1 << 25;

  /** Processor groups, and likewise memory groups. */
  public static final int GROUPS = 1024;

  /** Values in a {@code table} distribution. */
  public static final int TABLE_LENGTH = 1_000_000;

  /** Processors that replay traces, each of which holds a file open. */
  public static final int TRACE_PROCESSORS = 4096;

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
