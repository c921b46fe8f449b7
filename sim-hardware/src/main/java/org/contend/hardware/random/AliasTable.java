package org.contend.hardware.random;

import java.util.Arrays;

/** Draws an index with given probabilities in constant time (Walker, 1977; Vose, 1991). */
public final class AliasTable {
  private final double[] keep;
  private final int[] alias;

  /** The weights need not sum to 1. One of 0 is never drawn. */
  public AliasTable(double[] weights) {
    int size = weights.length;
    double total = Arrays.stream(weights).reduce(0, Double::sum);
    keep = Arrays.stream(weights).map(weight -> weight / total * size).toArray();
    alias = new int[size];
    int heaviest = 0;
    for (int i = 0; i < size; i++) {
      heaviest = weights[i] > weights[heaviest] ? i : heaviest;
    }
    // Rounding can leave a column unpaired; what it lacks goes to an index that can occur.
    Arrays.fill(alias, heaviest);
    int[] light = new int[size];
    int[] heavy = new int[size];
    int lights = 0;
    int heavies = 0;
    for (int i = 0; i < size; i++) {
      if (keep[i] < 1) {
        light[lights++] = i;
      } else {
        heavy[heavies++] = i;
      }
    }
    while (lights > 0 && heavies > 0) {
      int taker = light[--lights];
      int giver = heavy[heavies - 1];
      alias[taker] = giver;
      keep[giver] -= 1 - keep[taker];
      if (keep[giver] < 1) {
        light[lights++] = heavy[--heavies];
      }
    }
  }

  /** An index, with the probability of its weight. */
  public int draw(Generator random) {
    int column = random.nextInt(keep.length);
    return random.nextDouble() < keep[column] ? column : alias[column];
  }
}
