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

  private final long[] words;

  private PreloadedRequests(long[] words) {
    this.words = words;
  }

  /** All of the cursor's requests, unless there are too many. */
  static Optional<PreloadedRequests> read(Trace.Cursor cursor) {
    long[] words = new long[FIELDS << 6];
    int size = 0;
    while (cursor.next()) {
      if (size == MOST_WORDS) {
        return Optional.empty();
      }
      if (size == words.length) {
        words = Arrays.copyOf(words, 2 * size);
      }
      words[size++] = cursor.address();
      words[size++] = cursor.think();
      words[size++] = cursor.earliest();
    }
    long claimed = size;
    if (FREE_WORDS.addAndGet(-claimed) < 0) {
      FREE_WORDS.addAndGet(claimed);
      return Optional.empty();
    }
    PreloadedRequests requests = new PreloadedRequests(Arrays.copyOf(words, size));
    CLEANER.register(requests, () -> FREE_WORDS.addAndGet(claimed));
    return Optional.of(requests);
  }

  Trace.Cursor open() {
    return new Trace.Cursor() {
      private int at = -FIELDS;

      @Override
      public boolean next() {
        at = Math.min(at + FIELDS, words.length);
        return at < words.length;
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
