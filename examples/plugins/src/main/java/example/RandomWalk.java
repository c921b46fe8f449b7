package example;

import java.util.random.RandomGenerator;
import org.contend.core.access.CustomAccess;

/** Each request goes to a neighbour of the module last used, around a ring. */
public final class RandomWalk implements CustomAccess {
  @Override
  public String label() {
    return "random-walk";
  }

  @Override
  public int choose(int processor, int last, int modules, RandomGenerator random) {
    return Math.floorMod(last + 2 * random.nextInt(2) - 1, modules);
  }
}
