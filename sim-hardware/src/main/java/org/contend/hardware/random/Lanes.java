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
  private final int[] latest = new int[LANES];

  Lanes(RandomGenerator seeds) {
    for (int lane = 0; lane < LANES; lane++) {
      s0[lane] = seeds.nextInt();
      s1[lane] = seeds.nextInt();
      s2[lane] = seeds.nextInt();
      s3[lane] = seeds.nextInt();
    }
  }

  /** An array of fresh words, with room for several batches of this size; the same if it has. */
  int[] refill(int[] words, int batch) {
    int length = batch + Math.min(4 * batch, 4 * LANES);
    int[] fresh = words.length < length ? new int[(length / LANES + 2) * LANES] : words;
    for (int filled = 0; filled < fresh.length; filled += LANES) {
      step();
      System.arraycopy(latest, 0, fresh, filled, LANES);
    }
    return fresh;
  }

  private void step() {
    for (int lane = 0; lane < LANES; lane++) {
      int a = s0[lane];
      int b = s1[lane];
      int c = s2[lane] ^ a;
      int d = s3[lane];
      latest[lane] = Integer.rotateLeft(a + d, 7) + a;
      s0[lane] = a ^ d ^ b;
      s1[lane] = b ^ c;
      s2[lane] = c ^ (b << 9);
      s3[lane] = Integer.rotateLeft(d ^ b, 11);
    }
  }
}
