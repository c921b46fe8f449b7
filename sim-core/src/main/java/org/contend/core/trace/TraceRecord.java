package org.contend.core.trace;

import java.util.Arrays;

/** What one line or instruction of a trace says. A reader fills the same record again and again. */
final class TraceRecord {
  long processor;

  /** Cycles of thinking before the record's requests, or before the next ones if it has none. */
  long think;

  long earliest;
  int requests;
  private long[] addresses = new long[2];

  void clear() {
    think = 0;
    requests = 0;
  }

  void request(long address) {
    if (requests == addresses.length) {
      addresses = Arrays.copyOf(addresses, 2 * requests);
    }
    addresses[requests++] = address;
  }

  long address(int index) {
    return addresses[index];
  }

  /** A file's records, in order. */
  interface Reader extends AutoCloseable {
    /** Fills the record with the next one, or returns false at the end. */
    boolean read(TraceRecord record);

    @Override
    void close();
  }
}
