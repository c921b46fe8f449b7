package org.contend.core.access;

/** A recorded sequence of requests that can be read any number of times, by any thread. */
public interface Trace {
  /** What to call the trace in a message. */
  String name();

  /** Whether the trace gives its own timing. If not, the group's think time applies. */
  boolean isTimed();

  /** A new reader, placed before the first request. */
  Cursor open();

  /** Reads one request at a time, without allocating. */
  interface Cursor extends AutoCloseable {
    /** Moves to the next request, or returns false at the end. */
    boolean next();

    /** The request's address, unsigned. */
    long address();

    /** Cycles of thinking between the end of the previous request and this one. */
    long think();

    /** The earliest cycle of issue, counted from the start of the trace; 0 if there is none. */
    long earliest();

    @Override
    void close();
  }
}
