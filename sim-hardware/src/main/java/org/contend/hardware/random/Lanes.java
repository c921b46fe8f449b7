package org.contend.hardware.random;

import java.util.random.RandomGenerator;

/**
 * A supply of random words from many xoshiro128++ generators side by side. Their steps do not
 * depend on each other, so the compiler turns the loop into vector instructions.
 */
final class Lanes {
  private static final int LANES = 256;

  private final int[] s0 = new int[LANES];
  private final int[] s1 = new int[LANES];
  private final int[] s2 = new int[LANES];
  private final int[] s3 = new int[LANES];
  private final int[] supply = new int[LANES];
  private int used = LANES;

  Lanes(RandomGenerator seeds) {
    for (int lane = 0; lane < LANES; lane++) {
      s0[lane] = seeds.nextInt();
      s1[lane] = seeds.nextInt();
      s2[lane] = seeds.nextInt();
      s3[lane] = seeds.nextInt();
    }
  }

  /** Writes the next {@code count} words. */
  void fill(int[] words, int count) {
    int filled = 0;
    while (count - filled > LANES - used) {
      System.arraycopy(supply, used, words, filled, LANES - used);
      filled += LANES - used;
      step();
    }
    System.arraycopy(supply, used, words, filled, count - filled);
    used += count - filled;
  }

  private void step() {
    for (int lane = 0; lane < LANES; lane++) {
      int a = s0[lane];
      int b = s1[lane];
      int c = s2[lane] ^ a;
      int d = s3[lane];
      supply[lane] = Integer.rotateLeft(a + d, 7) + a;
      s0[lane] = a ^ d ^ b;
      s1[lane] = b ^ c;
      s2[lane] = c ^ (b << 9);
      s3[lane] = Integer.rotateLeft(d ^ b, 11);
    }
    used = 0;
  }
}
