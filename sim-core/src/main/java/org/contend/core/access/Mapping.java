package org.contend.core.access;

import org.contend.core.part.Internal;
import org.contend.core.part.Named;
import org.contend.core.part.Require;

/** Which module holds an address. Addresses are unsigned 64-bit numbers. */
public sealed interface Mapping extends Named {
  /** The module, from 0 to {@code modules} − 1. */
  int module(long address, int modules);

  /** How many bytes make a word. A block mapping does not say, so there each address is one. */
  @Internal
  default long wordBytes() {
    if (this instanceof Interleave interleave) {
      return interleave.bytes();
    }
    return this instanceof Xor xor ? xor.bytes() : 1;
  }

  /** How many consecutive bytes lie in one module. */
  default long runBytes() {
    return this instanceof Block block ? block.size() : wordBytes();
  }

  /** Consecutive words of {@code bytes} bytes lie in consecutive modules. */
  record Interleave(long bytes) implements Mapping {
    public Interleave {
      Require.that(bytes > 0, "bytes", "must be at least 1");
    }

    @Override
    public int module(long address, int modules) {
      return (int) remainder(quotient(address, bytes), modules);
    }

    @Override
    public String label() {
      return "interleave";
    }
  }

  /**
   * Hashes the word number: the exclusive or of its fields of log₂ M bits or, where M is no power
   * of two, the sum of its base-M digits mod M.
   */
  record Xor(long bytes) implements Mapping {
    public Xor {
      Require.that(bytes > 0, "bytes", "must be at least 1");
    }

    @Override
    public int module(long address, int modules) {
      if (modules == 1) {
        return 0;
      }
      boolean powerOfTwo = Integer.bitCount(modules) == 1;
      long hash = 0;
      for (long word = quotient(address, bytes); word != 0; word = quotient(word, modules)) {
        hash = powerOfTwo ? hash ^ word : hash + remainder(word, modules);
      }
      return (int) remainder(hash, modules);
    }

    @Override
    public String label() {
      return "xor";
    }
  }

  /** Each module holds one block of {@code size} bytes; addresses past the last wrap around. */
  record Block(long size) implements Mapping {
    public Block {
      Require.that(size > 0, "size", "must be at least 1");
    }

    @Override
    public int module(long address, int modules) {
      return (int) remainder(quotient(address, size), modules);
    }

    @Override
    public String label() {
      return "block";
    }
  }

  private static long quotient(long unsigned, long divisor) {
    return Long.bitCount(divisor) == 1
        ? unsigned >>> Long.numberOfTrailingZeros(divisor)
        : Long.divideUnsigned(unsigned, divisor);
  }

  private static long remainder(long unsigned, long divisor) {
    return unsigned - quotient(unsigned, divisor) * divisor;
  }
}
