package org.contend.core.trace;

import org.contend.core.access.Trace;

/** Turns records into requests: those of one processor, or of all. */
final class RequestCursor implements Trace.Cursor {
  static final long ALL_PROCESSORS = -1;

  private final TraceRecord.Reader reader;
  private final long processor;
  private final TraceRecord record = new TraceRecord();
  private int index;
  private long think;

  RequestCursor(TraceRecord.Reader reader, long processor) {
    this.reader = reader;
    this.processor = processor;
  }

  @Override
  public boolean next() {
    think = 0;
    if (++index < record.requests) {
      return true;
    }
    index = 0;
    while (reader.read(record)) {
      if (processor == ALL_PROCESSORS || processor == record.processor) {
        think += record.think;
        if (record.requests > 0) {
          return true;
        }
      }
    }
    record.clear();
    return false;
  }

  @Override
  public long address() {
    return record.address(index);
  }

  @Override
  public long think() {
    return think;
  }

  @Override
  public long earliest() {
    return record.earliest;
  }

  @Override
  public void close() {
    reader.close();
  }
}
