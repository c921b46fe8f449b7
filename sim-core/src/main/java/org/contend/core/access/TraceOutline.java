package org.contend.core.access;

/** What one pass over a trace finds. Whoever reads the trace adds its accesses in their order. */
public final class TraceOutline {
  private long accesses;
  private boolean thinks;
  private long firstStamp;
  private long lastStamp;
  private int lane;
  private int lanes;
  private int largest;
  private long hash;

  /** The bits in which the first and the last byte of any access differ. */
  private long crossedBits;

  /** The bits that are set in any address. */
  private long addressBits;

  /** Takes in the trace's next access. */
  public void add(Access access) {
    firstStamp = accesses++ == 0 ? access.stamp : firstStamp;
    lastStamp = access.stamp;
    thinks |= access.think > 0;
    lanes = Math.max(lanes, ++lane);
    lane = access.joinsNext ? lane : 0;
    largest = Math.max(largest, access.size);
    addressBits |= access.address;
    crossedBits |= access.address ^ (access.address + access.size - 1);
    long kind = 4L * access.size + (access.writes ? 2 : 0) + (access.joinsNext ? 1 : 0);
    hash = mix(mix(mix(mix(hash, access.address), access.think), access.stamp), kind);
  }

  public long accesses() {
    return accesses;
  }

  /** Whether any access follows a think time. */
  public boolean thinks() {
    return thinks;
  }

  public long firstStamp() {
    return firstStamp;
  }

  public long lastStamp() {
    return lastStamp;
  }

  /** The most accesses on one line. */
  public int lanes() {
    return lanes;
  }

  /** A bound on how many aligned pieces of so many bytes one access covers. */
  public long mostPieces(long bytes) {
    boolean powerOfTwo = Long.bitCount(bytes) == 1;
    if (powerOfTwo && Long.compareUnsigned(crossedBits, bytes) < 0) {
      return 1;
    }
    long latestStart = powerOfTwo ? addressBits & (bytes - 1) : bytes - 1;
    return Long.divideUnsigned(latestStart + largest - 1, bytes) + 1;
  }

  /** Follows the accesses, not the bytes: packing a file or adding a comment changes nothing. */
  public String fingerprint() {
    return accesses + "-" + Long.toHexString(hash);
  }

  /** One to one in either argument, so that no single change can leave the hash as it was. */
  private static long mix(long hash, long value) {
    long mixed = (hash + value + 1) * 0x9E3779B97F4A7C15L;
    return mixed ^ mixed >>> 29;
  }
}
