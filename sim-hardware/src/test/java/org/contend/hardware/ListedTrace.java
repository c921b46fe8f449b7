package org.contend.hardware;

import java.util.Iterator;
import java.util.List;
import org.contend.core.access.Access;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceOutline;

/** A trace held in a list. */
record ListedTrace(boolean isTimed, List<Line> lines) implements Trace {
  record Line(
      long address, long think, long earliest, int size, boolean writes, boolean joinsNext) {
    /** A read of one byte. */
    Line(long address, long think, long earliest) {
      this(address, think, earliest, 1, false, false);
    }
  }

  @Override
  public String name() {
    return "listed";
  }

  @Override
  public Pace pace() {
    if (lines.stream().anyMatch(line -> line.earliest() > 0)) {
      return Pace.CYCLES;
    }
    return isTimed ? Pace.THINK : Pace.NONE;
  }

  @Override
  public TraceOutline outline() {
    TraceOutline outline = new TraceOutline();
    Cursor cursor = open();
    for (Access access = new Access(); cursor.next(access); ) {
      outline.add(access);
    }
    return outline;
  }

  @Override
  public Cursor open() {
    Iterator<Line> rest = lines.iterator();
    return access -> {
      if (!rest.hasNext()) {
        return false;
      }
      Line line = rest.next();
      access.address = line.address();
      access.think = line.think();
      access.stamp = line.earliest();
      access.size = line.size();
      access.writes = line.writes();
      access.joinsNext = line.joinsNext();
      return true;
    };
  }

  @Override
  public String toString() {
    return lines.size() + " lines";
  }
}
