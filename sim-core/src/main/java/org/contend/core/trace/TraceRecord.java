package org.contend.core.trace;

import java.util.Arrays;
import org.contend.core.access.Access;

/** What one line or instruction of a trace says. A reader fills the same record again and again. */
final class TraceRecord {
  static final long NO_PROCESSOR = -1;

  long processor;

  /** Cycles of thinking before the record's accesses, or before the next ones if it has none. */
  long think;

  long stamp;
  int size;
  int accesses;

  /** How many accesses in a row are issued together. */
  int lanes;

  private long[] addresses = new long[2];
  private boolean[] writes = new boolean[2];

  void clear() {
    processor = NO_PROCESSOR;
    think = 0;
    size = 1;
    accesses = 0;
    lanes = 1;
  }

  void add(long address, boolean isWrite) {
    if (accesses == addresses.length) {
      addresses = Arrays.copyOf(addresses, 2 * accesses);
      writes = Arrays.copyOf(writes, 2 * accesses);
    }
    addresses[accesses] = address;
    writes[accesses++] = isWrite;
  }

  /** Fills in all of an access but its think time, which may have begun on earlier lines. */
  void get(int index, Access access) {
    access.address = addresses[index];
    access.writes = writes[index];
    access.size = size;
    access.stamp = stamp;
    access.joinsNext = lanes > 1 && (index + 1) % lanes != 0;
  }

  /** A file's records, in order. */
  interface Reader extends AutoCloseable {
    /** Fills the record with the next one, or returns false at the end, which it does once. */
    boolean read(TraceRecord record);

    /** The refusal of the record just read. */
    TraceException fault(String problem);

    /** How many lines so far were neither records, blank nor comments. */
    default long passedOver() {
      return 0;
    }

    @Override
    void close();
  }
}
