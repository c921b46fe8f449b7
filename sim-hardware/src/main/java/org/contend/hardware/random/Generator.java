package org.contend.hardware.random;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Blackman and Vigna's (2021) xoshiro256++, with draws that are the same on every JDK. Whole
 * batches of words come from {@link Lanes} that it seeds.
 */
public final class Generator implements RandomGenerator {
  private static final long LOW_HALF = 0xffff_ffffL;

  private @Nullable Lanes lanes;
  private long s0;
  private long s1;
  private long s2;
  private long s3;
  private int[] words = {};
  private int used;

  Generator(long s0, long s1, long s2, long s3) {
    this.s0 = s0;
    this.s1 = s1;
    this.s2 = s2;
    this.s3 = s3;
  }

  @Override
  public long nextLong() {
    long result = Long.rotateLeft(s0 + s3, 23) + s0;
    long shifted = s1 << 17;
    s2 ^= s0;
    s3 ^= s1;
    s1 ^= s2;
    s0 ^= s3;
    s2 ^= shifted;
    s3 = Long.rotateLeft(s3, 45);
    return result;
  }

  @Override
  public int nextInt() {
    return (int) (nextLong() >>> 32);
  }

  @Override
  public int nextInt(int bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("the bound must be positive, not " + bound);
    }
    return below(nextInt(), bound);
  }

  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** A value that changes with every draw but those of {@link #words}. */
  public long fingerprint() {
    return s0 ^ s1 ^ s2 ^ s3;
  }

  /** Turns a random word into a number below {@code bound}, without bias (Lemire, 2019). */
  public int below(int word, int bound) {
    long product = (word & LOW_HALF) * bound;
    if ((product & LOW_HALF) < bound) {
      product = rejectBiased(product, bound);
    }
    return (int) (product >>> 32);
  }

  /** Sets so many random words aside, and returns where in {@link #words} they start. */
  public int reserve(int count) {
    if (count > words.length - used) {
      refill(count);
    }
    used += count;
    return used - count;
  }

  /** The array of the words reserved last. */
  public int[] words() {
    return words;
  }

  private void refill(int count) {
    if (lanes == null) {
      lanes = new Lanes(this);
    }
    words = lanes.refill(words, count);
    used = 0;
  }

  /** Puts the first {@code count} places of two arrays in the same random order. */
  public void shuffle(int[] first, int[] second, int count) {
    int offset = reserve(count);
    int[] draws = words;
    for (int i = 1; i < count; i++) {
      int other = below(draws[offset + i], i + 1);
      int one = first[i];
      int two = second[i];
      first[i] = first[other];
      second[i] = second[other];
      first[other] = one;
      second[other] = two;
    }
  }

  private long rejectBiased(long first, int bound) {
    long biased = (1L << 32) % bound;
    long product = first;
    while ((product & LOW_HALF) < biased) {
      product = (nextLong() >>> 32) * bound;
    }
    return product;
  }
}
