package org.contend.core.system;

/** What one processor's cache holds. */
final class CachedLines {
  /** The results of {@link #touch} that are no address of a line. */
  static final long HIT = 1;

  static final long MISS = 2;

  // An entry is a line's address, whose lowest bits are free for these.
  private static final long VALID = 1;
  private static final long DIRTY = 2;

  private final int ways;
  private final int sets;
  private final int lineBits;

  /** Set by set, each from the most recently used line to the least. */
  private final long[] entries;

  private boolean hasEvicted;

  CachedLines(Cache cache) {
    ways = cache.ways();
    entries = new long[(int) cache.lines()];
    sets = entries.length / ways;
    lineBits = Integer.numberOfTrailingZeros(cache.line());
  }

  /** Uses the line at this address. Returns a hit, a miss, or the address of a dirty victim. */
  long touch(long line, boolean writes) {
    long number = line >>> lineBits;
    int first = ways * (int) ((sets & (sets - 1)) == 0 ? number & (sets - 1) : number % sets);
    long wanted = line | VALID;
    int way = first;
    while (way < first + ways - 1 && (entries[way] & ~DIRTY) != wanted) {
      way++;
    }
    long found = entries[way];
    boolean hit = (found & ~DIRTY) == wanted;
    for (; way > first; way--) {
      entries[way] = entries[way - 1];
    }
    entries[first] = (hit ? found : wanted) | (writes ? DIRTY : 0);
    if (hit) {
      return HIT;
    }
    hasEvicted |= found != 0;
    return (found & DIRTY) == 0 ? MISS : found & ~(VALID | DIRTY);
  }

  boolean hasEvicted() {
    return hasEvicted;
  }
}
