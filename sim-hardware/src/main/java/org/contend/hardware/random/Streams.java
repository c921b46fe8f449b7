package org.contend.hardware.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import umontreal.ssj.rng.MRG32k3a;

/** One replication's generators: each purpose is seeded from its own substream of an MRG32k3a. */
public final class Streams {
  private static final long GOLDEN_GAMMA = 0x9e37_79b9_7f4a_7c15L;

  /** The smaller of MRG32k3a's two moduli. */
  private static final long MODULUS = 4_294_944_443L;

  private final List<Generator> generators = new ArrayList<>();

  /** The streams of one replication in one stage of a run; any other triple is independent. */
  public Streams(long seed, int stage, long replication) {
    long key = mix(mix(mix(seed) + stage) + replication);
    long[] state = new long[6];
    Arrays.setAll(state, i -> 1 + Math.floorMod(mix(key + i * GOLDEN_GAMMA), MODULUS - 1));
    MRG32k3a source = new MRG32k3a();
    source.setSeed(state);
    for (int i = 0; i < Purpose.values().length; i++) {
      generators.add(new Generator(word(source), word(source), word(source), word(source)));
      source.resetNextSubstream();
    }
  }

  @SuppressWarnings("EnumOrdinal") // The position of a purpose is the number of its substream.
  public Generator of(Purpose purpose) {
    return generators.get(purpose.ordinal());
  }

  private static long word(MRG32k3a source) {
    return (long) (source.nextDouble() * 0x1p32) << 32 | (long) (source.nextDouble() * 0x1p32);
  }

  /** The SplitMix64 finalizer, so that neighbouring seeds give unrelated states. */
  public static long mix(long value) {
    long z = value + GOLDEN_GAMMA;
    z = (z ^ (z >>> 30)) * 0xbf58_476d_1ce4_e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d0_49bb_1331_11ebL;
    return z ^ (z >>> 31);
  }
}
