package org.contend.hardware;

import java.util.List;
import org.contend.core.access.Trace;

/** A trace held in a list. */
record ListedTrace(boolean isTimed, List<Line> lines) implements Trace {
  record Line(long address, long think, long earliest) {}

  @Override
  public String name() {
    return "listed";
  }

  @Override
  public Cursor open() {
    return new Cursor() {
      private int position = -1;

      @Override
      public boolean next() {
        return ++position < lines.size();
      }

      @Override
      public long address() {
        return lines.get(position).address();
      }

      @Override
      public long think() {
        return lines.get(position).think();
      }

      @Override
      public long earliest() {
        return lines.get(position).earliest();
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public String toString() {
    return lines.size() + " lines";
  }
}
