package org.contend.core.trace;

import java.lang.ref.Cleaner;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.contend.core.access.Trace;

/** A short trace, decoded once, so that looping over it needs neither a parser nor an open file. */
final class PreloadedRequests {
  /** A larger file is not worth trying. */
  static final long LARGEST_FILE = 8L << 20;

  private static final int FIELDS = 3;
  private static final int MOST_WORDS = FIELDS << 17;

  /** Thousands of short traces must not fill the heap: together they get an eighth of it. */
  private static final AtomicLong FREE_WORDS =
      new AtomicLong(Runtime.getRuntime().maxMemory() / 8 / Long.BYTES);

  private static final Cleaner CLEANER = Cleaner.create();

  private final AtomicLong claimed = new AtomicLong();
  private final Cleaner.Cleanable release;
  private long[] words = {};
  private int size;

  PreloadedRequests() {
    AtomicLong share = claimed;
    release = CLEANER.register(this, () -> FREE_WORDS.addAndGet(share.get()));
  }

  /** All of the cursor's requests, unless there are too many. */
  static Optional<PreloadedRequests> read(Trace.Cursor cursor) {
    PreloadedRequests requests = new PreloadedRequests();
    while (cursor.next()) {
      if (requests.size == MOST_WORDS
          || !requests.add(cursor.address(), cursor.think(), cursor.earliest())) {
        requests.discard();
        return Optional.empty();
      }
    }
    return Optional.of(requests);
  }

  /** Appends a request, or returns false if the heap's share for traces is used up. */
  boolean add(long address, long think, long earliest) {
    if (size == words.length) {
      int more = Math.max(size, FIELDS << 4);
      claimed.addAndGet(more);
      if (FREE_WORDS.addAndGet(-more) < 0 || size > Integer.MAX_VALUE / 2) {
        return false;
      }
      words = Arrays.copyOf(words, size + more);
    }
    words[size++] = address;
    words[size++] = think;
    words[size++] = earliest;
    return true;
  }

  /** Gives the memory back to the other traces, without waiting for the garbage collector. */
  void discard() {
    words = new long[0];
    size = 0;
    release.clean();
  }

  Trace.Cursor open() {
    return new Trace.Cursor() {
      private int at = -FIELDS;

      @Override
      public boolean next() {
        at = Math.min(at + FIELDS, size);
        return at < size;
      }

      @Override
      public long address() {
        return words[at];
      }

      @Override
      public long think() {
        return words[at + 1];
      }

      @Override
      public long earliest() {
        return words[at + 2];
      }

      @Override
      public void close() {}
    };
  }
}
