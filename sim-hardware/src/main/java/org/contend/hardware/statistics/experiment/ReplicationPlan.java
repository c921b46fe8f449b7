package org.contend.hardware.statistics.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.contend.hardware.random.Streams;
import org.contend.hardware.statistics.measure.Tally;

/**
 * How each replication is run. In a steady state, one long run and several shorter ones that have
 * each warmed up measure the same thing, so a long replication is spread over copies.
 *
 * @param warmup what the result reports as left out
 * @param cycles the measured length, over all stretches and copies
 * @param rate the expected requests per cycle
 * @param stretches run one after the other
 */
record ReplicationPlan(double warmup, double cycles, double rate, List<Stretch> stretches) {
  /** Each copy is measured for at least this many warm-ups. */
  private static final int WARMUPS_A_COPY = 4;

  /** What a step costs beside its requests, in requests. */
  private static final double STEP_OVERHEAD = 10;

  /** What each doubling of the state beyond the nearest caches adds to the cost of a request. */
  private static final double CACHE_OVERHEAD = 0.25;

  /** Replications of exactly this length. */
  static ReplicationPlan of(RunContext context, WarmUp settling, double cycles) {
    OptionalDouble given = context.settings().warmup();
    double found = settling.warmup();
    boolean mayStarve = WarmUp.mayStarve(context.system());
    // Where waits have no bound, only a warm-up that grows with the run lets their bias vanish.
    double warmup = given.orElse(mayStarve ? Math.max(found, Math.floor(cycles / 4)) : found);
    // A system so large that its warm-up is dear is too disordered to have a period of that length.
    double stagger = settling.isDear() && !context.replaysTraces() ? Math.ceil(found / 8) : found;
    double randomWarmup = given.isPresent() ? 0 : stagger;
    // A warm-up that the user gave may leave a start-up effect, which the replication has once.
    double head = given.isPresent() ? WARMUPS_A_COPY * found : 0;
    int copies =
        settling.settled() && !mayStarve ? cheapestCopies(context, settling, cycles - head) : 1;
    if (copies == 1) {
      Stretch whole = new Stretch(1, warmup, randomWarmup, cycles);
      return new ReplicationPlan(warmup, cycles, settling.rate(), List.of(whole));
    }
    double each = Math.floor((cycles - head) / copies);
    List<Stretch> stretches = new ArrayList<>();
    if (each * copies < cycles) {
      stretches.add(new Stretch(1, warmup, randomWarmup, cycles - each * copies));
    }
    stretches.add(new Stretch(copies, Math.max(warmup, found), found, each));
    return new ReplicationPlan(warmup, cycles, settling.rate(), stretches);
  }

  /** Measures one replication into a tally. */
  BiConsumer<Streams, Tally> replication(RunContext context) {
    return (streams, tally) ->
        stretches.forEach(stretch -> stretch.measure(context.blueprint(), rate, streams, tally));
  }

  /** More copies mean fewer steps, but more warm-ups and more cache misses. */
  private static int cheapestCopies(RunContext context, WarmUp settling, double cycles) {
    double warmup = Math.max(settling.warmup(), context.settings().warmup().orElse(0));
    int cheapest = 1;
    double leastCost = Double.POSITIVE_INFINITY;
    for (int copies = 1;
        copies <= context.mostCopies() && cycles >= WARMUPS_A_COPY * warmup * copies;
        copies *= 2) {
      double batch = Math.max(1, copies * settling.rate());
      double cost =
          (cycles + 2 * warmup * copies)
              * (1 + STEP_OVERHEAD / batch)
              * (1 + CACHE_OVERHEAD * context.doublingsPastCache(copies));
      if (cost < leastCost) {
        leastCost = cost;
        cheapest = copies;
      }
    }
    return cheapest;
  }
}
