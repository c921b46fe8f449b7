package org.contend.core.access;

import java.util.List;
import org.contend.core.part.Require;

/** Each module in proportion to its weight. The weights need not sum to 1. */
public record WeightedAccess(List<Double> weights) implements AccessPattern {
  public WeightedAccess {
    weights = List.copyOf(weights);
    for (double weight : weights) {
      Require.between("weights", weight, 0, 1e300);
    }
    Require.that(
        weights.stream().anyMatch(weight -> weight > 0), "weights", "needs a weight above 0");
  }

  /** The weights scaled to sum to 1. */
  public double[] probabilities() {
    double total = weights.stream().mapToDouble(weight -> weight).reduce(0, Double::sum);
    return weights.stream().mapToDouble(weight -> weight / total).toArray();
  }

  @Override
  public String label() {
    return "weights";
  }

  @Override
  public void checkFits(int modules, int memoryGroups) {
    Require.that(
        weights.size() == modules,
        "weights",
        "needs one weight for each of the " + modules + " modules, not " + weights.size());
  }
}
