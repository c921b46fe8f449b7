package org.contend.hardware.machine.wiring;

/** Sizes at which a mask can take the place of a division or a bounds check. */
public final class PowersOfTwo {
  private PowersOfTwo() {}

  /** The smallest power of two that is not below a count from 1 to 2^30. */
  public static int atLeast(int count) {
    return Integer.highestOneBit(2 * count - 1);
  }
}
