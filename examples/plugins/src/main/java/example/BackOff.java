package example;

import java.util.random.RandomGenerator;
import org.contend.core.part.Parameters;
import org.contend.core.part.Require;
import org.contend.core.policy.BlockedRequest;
import org.contend.core.policy.CustomResubmission;

/** Binary exponential back-off: after its k-th refusal, a request sits out up to 2^k − 1 cycles. */
public record BackOff(int limit) implements CustomResubmission {
  public BackOff {
    Require.between("limit", limit, 0, 30);
  }

  public BackOff() {
    this(6);
  }

  @Override
  public String label() {
    return "back-off";
  }

  @Override
  public BackOff configure(Parameters parameters) {
    return new BackOff(parameters.integer("limit", limit));
  }

  @Override
  public void retry(BlockedRequest request, RandomGenerator random) {
    request.backOff(random.nextInt(1 << Math.min(request.refusals(), limit)));
  }
}
