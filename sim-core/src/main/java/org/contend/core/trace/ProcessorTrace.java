package org.contend.core.trace;

import org.contend.core.access.Access;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceOutline;
import org.jspecify.annotations.Nullable;

/**
 * One processor's accesses in a file. Unless they are kept in memory, each cursor reads the whole
 * file, and passes over the lines of the other processors.
 */
final class ProcessorTrace implements Trace {
  private final TraceFile file;
  private final long processor;
  private final TraceOutline outline = new TraceOutline();
  private final Access added = new Access();
  private @Nullable PreloadedAccesses preloaded;

  ProcessorTrace(TraceFile file, long processor, boolean preload) {
    this.file = file;
    this.processor = processor;
    preloaded = preload ? new PreloadedAccesses() : null;
  }

  /** Takes in the processor's next record. Returns false if it no longer fits in memory. */
  boolean add(TraceRecord record) {
    boolean fits = true;
    added.think += record.think;
    for (int i = 0; i < record.accesses; i++) {
      record.get(i, added);
      outline.add(added);
      fits = fits && (preloaded == null || preloaded.add(added));
      added.think = 0;
    }
    return fits;
  }

  void discardPreloaded() {
    if (preloaded != null) {
      preloaded.discard();
      preloaded = null;
    }
  }

  @Override
  public String name() {
    return file.path().getFileName()
        + (processor == TraceRecord.NO_PROCESSOR ? "" : " (processor " + processor + ")");
  }

  @Override
  public Pace pace() {
    return file.pace();
  }

  @Override
  public TraceOutline outline() {
    return outline;
  }

  @Override
  public Cursor open() {
    return preloaded == null ? new Streamed(file.records(), processor) : preloaded.open();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProcessorTrace that
        && toString().equals(that.toString())
        && outline.fingerprint().equals(that.outline.fingerprint());
  }

  @Override
  public int hashCode() {
    return 31 * file.path().hashCode() + Long.hashCode(processor);
  }

  @Override
  public String toString() {
    return file.path() + "[" + processor + "] as " + file.formatName();
  }

  private static final class Streamed implements Cursor {
    private final TraceRecord.Reader reader;
    private final long processor;
    private final TraceRecord record = new TraceRecord();
    private int index;

    Streamed(TraceRecord.Reader reader, long processor) {
      this.reader = reader;
      this.processor = processor;
    }

    @Override
    public boolean next(Access access) {
      access.think = 0;
      while (index == record.accesses) {
        if (!reader.read(record)) {
          return false;
        }
        boolean own = record.processor == processor;
        access.think += own ? record.think : 0;
        index = own ? 0 : record.accesses;
      }
      record.get(index++, access);
      return true;
    }

    @Override
    public void close() {
      reader.close();
    }
  }
}
