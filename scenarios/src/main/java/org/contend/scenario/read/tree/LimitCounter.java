package org.contend.scenario.read.tree;

import org.contend.scenario.document.Position;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.parser.Parser;

/** Counts what a file holds, and stops the reading at the first limit that it passes. */
final class LimitCounter {
  private long values;

  /** Goes through a large file without keeping any of it, so that a small heap can refuse it. */
  static void check(Parser parser, String source) {
    LimitCounter counter = new LimitCounter();
    int[] entries = new int[FileLimits.NESTING + 1];
    int depth = 0;
    while (parser.hasNext()) {
      Event event = parser.next();
      if (event instanceof NodeEvent) {
        Position position = SyntaxErrors.position(source, event.getStartMark());
        counter.count(event, depth, position);
        if (++entries[depth] > FileLimits.LIST) {
          throw beyond(position, FileLimits.LIST, "entries in one list or table");
        }
      }
      if (event instanceof CollectionStartEvent) {
        entries[++depth] = 0;
      } else if (event instanceof CollectionEndEvent) {
        depth--;
      }
    }
  }

  static UnreadableException textTooLong(Position position) {
    return beyond(position, FileLimits.TEXT, "characters in one text");
  }

  /** Counts the value that starts with this event, inside so many lists and maps. */
  void count(Event event, int depth, Position position) {
    if (event instanceof ScalarEvent scalar && scalar.getValue().length() > FileLimits.TEXT) {
      throw textTooLong(position);
    }
    count(1, event instanceof CollectionStartEvent ? depth + 1 : depth, position);
  }

  void count(long more, int depth, Position position) {
    values += more;
    if (values > FileLimits.VALUES) {
      throw beyond(position, FileLimits.VALUES, "values in a file, with every alias written out");
    }
    if (depth > FileLimits.NESTING) {
      throw beyond(position, FileLimits.NESTING, "levels of nesting");
    }
  }

  private static UnreadableException beyond(Position position, int limit, String what) {
    return new UnreadableException(
        position, "the limit is " + Numerals.grouped(limit) + " " + what);
  }
}
