package org.contend.core.access;

/** One processor's recorded accesses, which can be read any number of times, by any thread. */
public interface Trace {
  /** What a trace says about time. */
  enum Pace {
    /** Nothing, so that the group's think time applies. */
    NONE,
    /** How long to think before each access. */
    THINK,
    /** The cycle of each access. */
    CYCLES,
    /** The time of each access, in some other unit than cycles. */
    TICKS
  }

  /** What to call the trace in a message. */
  String name();

  /** What the trace says about time. */
  Pace pace();

  /** What must be known of the whole trace before it is replayed. */
  TraceOutline outline();

  /** A new reader, placed before the first access. */
  Cursor open();

  /** Whether the trace gives its own timing. */
  default boolean isTimed() {
    return pace() != Pace.NONE;
  }

  /** Whether each access has a time stamp. */
  default boolean isStamped() {
    return pace() == Pace.CYCLES || pace() == Pace.TICKS;
  }

  /** Reads one access at a time, without allocating. */
  interface Cursor extends AutoCloseable {
    /** Fills in the next access, or returns false at the end, after which it is not called. */
    boolean next(Access access);

    @Override
    default void close() {}
  }
}
