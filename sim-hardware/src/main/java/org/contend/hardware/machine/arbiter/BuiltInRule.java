package org.contend.hardware.machine.arbiter;

import java.util.random.RandomGenerator;
import org.contend.core.policy.Arbiter;
import org.contend.core.policy.Contenders;
import org.contend.core.policy.CustomArbiter;
import org.contend.core.policy.StandardArbiter;

/** A built-in arbiter as a ranking: the contender of lowest rank wins, and ties go at random. */
record BuiltInRule(StandardArbiter arbiter) implements CustomArbiter {
  static CustomArbiter of(Arbiter arbiter) {
    return arbiter instanceof StandardArbiter standard
        ? new BuiltInRule(standard)
        : (CustomArbiter) arbiter;
  }

  @Override
  public String label() {
    return arbiter.label();
  }

  @Override
  public int choose(Contenders contenders, RandomGenerator random) {
    int size = contenders.size();
    if (arbiter == StandardArbiter.RANDOM) {
      return random.nextInt(size);
    }
    int winner = 0;
    int ties = 1;
    double lowest = rank(contenders, 0);
    for (int position = 1; position < size; position++) {
      double rank = rank(contenders, position);
      if (rank < lowest) {
        lowest = rank;
        winner = position;
        ties = 1;
      } else if (rank == lowest) {
        ties++;
      }
    }
    // Drawing only for a tie that matters lets a run prove that chance had no part in it.
    for (int skipped = ties > 1 ? random.nextInt(ties) : 0; skipped > 0; ) {
      skipped -= rank(contenders, ++winner) == lowest ? 1 : 0;
    }
    return winner;
  }

  private double rank(Contenders contenders, int position) {
    return switch (arbiter) {
      case FIFO -> contenders.issueTime(position);
      case RANDOM -> 0;
      case FIXED_PRIORITY -> contenders.requester(position);
      case LEAST_RECENTLY_GRANTED -> contenders.lastGrantTime(position);
      // Read as unsigned, those up to the last winner come after all the others.
      case ROUND_ROBIN ->
          (double)
              Integer.toUnsignedLong(contenders.requester(position) - contenders.lastWinner() - 1);
    };
  }
}
