package org.contend.core.trace;

/** How a line of a text trace is read. */
interface LineSyntax {
  /** Whether a trace says how long its processor thinks. */
  enum Timing {
    NEVER,
    /** Only if it has lines for instructions, which a recorder may leave out. */
    WITH_INSTRUCTIONS,
    ALWAYS
  }

  /** Reads the fields of the current line into a record that has been cleared. */
  void read(LineScanner line, TraceRecord record);

  Timing timing();

  boolean hasProcessors();

  /** The records of all the scanner's lines. */
  default TraceRecord.Reader records(LineScanner lines) {
    return new TraceRecord.Reader() {
      @Override
      public boolean read(TraceRecord record) {
        if (!lines.nextLine()) {
          return false;
        }
        record.clear();
        LineSyntax.this.read(lines, record);
        lines.endLine();
        return true;
      }

      @Override
      public void close() {
        lines.close();
      }
    };
  }
}
