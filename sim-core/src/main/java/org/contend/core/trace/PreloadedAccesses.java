package org.contend.core.trace;

import java.lang.ref.Cleaner;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.contend.core.access.Access;
import org.contend.core.access.Trace;

/** A trace in memory, so that replaying it needs neither a parser nor an open file. */
final class PreloadedAccesses {
  private static final int FIELDS = 4;

  /** Thousands of traces must not fill the heap: together they get an eighth of it. */
  private static final AtomicLong FREE_WORDS =
      new AtomicLong(Runtime.getRuntime().maxMemory() / 8 / Long.BYTES);

  private static final Cleaner CLEANER = Cleaner.create();

  private final AtomicLong claimed = new AtomicLong();
  private final Cleaner.Cleanable release;
  private long[] words = {};
  private int size;

  PreloadedAccesses() {
    AtomicLong share = claimed;
    release = CLEANER.register(this, () -> FREE_WORDS.addAndGet(share.get()));
  }

  /** Appends an access, or returns false if the heap's share for traces is used up. */
  boolean add(Access access) {
    if (size == words.length) {
      int more = Math.max(size, FIELDS << 4);
      claimed.addAndGet(more);
      if (FREE_WORDS.addAndGet(-more) < 0 || size >= Integer.MAX_VALUE / 2) {
        return false;
      }
      words = Arrays.copyOf(words, size + more);
    }
    words[size++] = access.address;
    words[size++] = access.think;
    words[size++] = access.stamp;
    words[size++] = (long) access.size << 2 | (access.writes ? 2 : 0) | (access.joinsNext ? 1 : 0);
    return true;
  }

  /** Gives the memory back to the other traces, without waiting for the garbage collector. */
  void discard() {
    release.clean();
  }

  Trace.Cursor open() {
    return new Trace.Cursor() {
      private int at;

      @Override
      public boolean next(Access access) {
        if (at == size) {
          return false;
        }
        access.address = words[at++];
        access.think = words[at++];
        access.stamp = words[at++];
        long kind = words[at++];
        access.size = (int) (kind >> 2);
        access.writes = (kind & 2) != 0;
        access.joinsNext = (kind & 1) != 0;
        return true;
      }
    };
  }
}
