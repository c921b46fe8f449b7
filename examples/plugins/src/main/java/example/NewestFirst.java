package example;

import java.util.random.RandomGenerator;
import org.contend.core.policy.Contenders;
import org.contend.core.policy.CustomArbiter;

/** Last come, first served. */
public final class NewestFirst implements CustomArbiter {
  @Override
  public String label() {
    return "newest-first";
  }

  @Override
  public int choose(Contenders contenders, RandomGenerator random) {
    int winner = 0;
    int ties = 1;
    for (int i = 1; i < contenders.size(); i++) {
      int order = Double.compare(contenders.issueTime(i), contenders.issueTime(winner));
      ties = order > 0 ? 1 : order == 0 ? ties + 1 : ties;
      if (order >= 0 && random.nextInt(ties) == 0) {
        winner = i;
      }
    }
    return winner;
  }
}
