package org.contend.hardware;

import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import org.contend.core.access.CustomAccess;
import org.contend.core.policy.BlockedRequest;
import org.contend.core.policy.Contenders;
import org.contend.core.policy.CustomArbiter;
import org.contend.core.policy.CustomResubmission;

/** Makes plug-ins from lambdas. */
final class Plugins {
  private Plugins() {}

  static CustomResubmission resubmission(Consumer<BlockedRequest> action) {
    return new CustomResubmission() {
      @Override
      public String label() {
        return "mine";
      }

      @Override
      public void retry(BlockedRequest request, RandomGenerator random) {
        action.accept(request);
      }
    };
  }

  static CustomArbiter arbiter(ToIntFunction<Contenders> choice) {
    return new CustomArbiter() {
      @Override
      public String label() {
        return "mine";
      }

      @Override
      public int choose(Contenders contenders, RandomGenerator random) {
        return choice.applyAsInt(contenders);
      }
    };
  }

  static CustomAccess access(IntUnaryOperator afterLast) {
    return new CustomAccess() {
      @Override
      public String label() {
        return "mine";
      }

      @Override
      public int choose(int processor, int last, int modules, RandomGenerator random) {
        return afterLast.applyAsInt(last);
      }
    };
  }
}
