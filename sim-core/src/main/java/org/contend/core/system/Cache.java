package org.contend.core.system;

import org.contend.core.part.Limits;
import org.contend.core.part.Require;

/**
 * A processor's private cache: LRU, write-back and write-allocate, with no coherence.
 *
 * @param size in bytes
 * @param ways the lines in each set
 * @param line the bytes in each line
 */
public record Cache(long size, int ways, int line) {
  public Cache {
    Require.between("ways", ways, 1, Limits.WAYS);
    Require.that(
        line >= 4 && Integer.bitCount(line) == 1,
        "line",
        "must be a power of two, and at least 4 bytes, not " + line);
    long set = (long) ways * line;
    Require.that(
        size > 0 && size % set == 0,
        "size",
        "must be a multiple of ways times line, which is %s bytes, not %s".formatted(set, size));
  }

  public long lines() {
    return size / line;
  }
}
