package example;

import org.contend.core.distribution.Distribution;
import org.contend.core.part.Parameters;
import org.contend.core.part.Require;

/** A one-cycle hit or, with probability {@code missRate}, a miss of ten cycles. */
public record HitOrMiss(double missRate) implements Distribution {
  private static final double MISS = 10;

  public HitOrMiss {
    Require.probability("miss_rate", missRate);
  }

  public HitOrMiss() {
    this(0.1);
  }

  @Override
  public String label() {
    return "hit-or-miss";
  }

  @Override
  public HitOrMiss configure(Parameters parameters) {
    return new HitOrMiss(parameters.number("miss_rate", missRate));
  }

  @Override
  public double mean() {
    return 1 + (MISS - 1) * missRate;
  }

  @Override
  public double variance() {
    return (MISS - 1) * (MISS - 1) * missRate * (1 - missRate);
  }

  @Override
  public double quantile(double probability) {
    return probability < 1 - missRate ? 1 : MISS;
  }

  @Override
  public double survival(double x) {
    return x < 1 ? 1 : x < MISS ? missRate : 0;
  }

  @Override
  public boolean isWhole() {
    return true;
  }
}
