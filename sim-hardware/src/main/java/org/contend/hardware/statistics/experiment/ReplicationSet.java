package org.contend.hardware.statistics.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.contend.core.part.Limits;
import org.contend.hardware.random.Streams;
import org.contend.hardware.statistics.estimate.ExactMetrics;
import org.contend.hardware.statistics.estimate.RunSummary;
import org.contend.hardware.statistics.measure.RawSum;
import org.contend.hardware.statistics.measure.Tally;

/** The replications of one stage, which can be added to. */
final class ReplicationSet {
  /** Further replications are summed into these, so that memory does not grow with their number. */
  static final int MOST_TALLIES = 64;

  private final RunContext context;
  private final RunStage stage;
  private final int abreast;
  private final Replications replication;
  private final List<Tally> tallies = new ArrayList<>();
  private int replications;

  /** Runs consecutive replications, from the one with this number on, each into its tally. */
  interface Replications {
    void run(int first, Streams streams, List<Tally> tallies);
  }

  ReplicationSet(RunContext context, RunStage stage, BiConsumer<Streams, Tally> replication) {
    this(
        context,
        stage,
        1,
        (first, streams, tallies) -> replication.accept(streams, tallies.get(0)));
  }

  /**
   * Replications that run so many abreast, each with its own tally. Beyond {@link #MOST_TALLIES}
   * replications, that number must divide it.
   */
  ReplicationSet(RunContext context, RunStage stage, int abreast, Replications replication) {
    this.abreast = abreast;
    this.context = context;
    this.stage = stage;
    this.replication = replication;
  }

  /** Runs replications until there are {@code total}. */
  ReplicationSet extendTo(int total) {
    int from = replications;
    while (tallies.size() < Math.min(total, MOST_TALLIES)) {
      tallies.add(context.newTally());
    }
    AtomicInteger done = new AtomicInteger(from);
    context.inParallel(
        (Math.min(total - from, MOST_TALLIES) + abreast - 1) / abreast,
        task -> {
          // One task fills its tallies in a fixed order, so their sums do not depend on the
          // threads.
          for (int index = from + task * abreast; index < total; index += MOST_TALLIES) {
            int first = index % MOST_TALLIES;
            List<Tally> filled = tallies.subList(first, first + Math.min(abreast, total - index));
            replication.run(index, stage.streams(context.settings().seed(), index), filled);
            filled.forEach(tally -> tally.replications++);
            if (stage == RunStage.MEASUREMENT) {
              context.workers().progress().accept((double) done.addAndGet(filled.size()) / total);
            }
          }
        });
    replications = total;
    return this;
  }

  List<Tally> tallies() {
    return tallies;
  }

  RunSummary summarize() {
    return context.summarize(tallies);
  }

  /**
   * For replications that all measure the same cycles from power-on, and so differ only by chance.
   */
  RunSummary summarizeSameCycles() {
    boolean sawConflicts =
        context.settings().warmup().orElse(0) > 0
            || tallies.stream().anyMatch(tally -> tally.total(RawSum.WAITING_TIME) > 0);
    return context.summarize(tallies, ExactMetrics.ofSameCycles(context.blueprint(), sawConflicts));
  }

  /** Adds replications until the precision is reached or the next would pass the cap. */
  RunSummary extendToPrecision(Function<ReplicationSet, RunSummary> summarizing) {
    PrecisionGoal precision = new PrecisionGoal(context.settings());
    RunSummary summary = summarizing.apply(this);
    while (!precision.isMet(summary)) {
      double affordable =
          Math.floor(
              replications
                  * (double) context.settings().maxRequests()
                  / Math.max(1, summary.requests()));
      double wanted =
          Math.ceil(replications * Math.min(8, 1.1 * precision.shortfall(summary)) / abreast)
              * abreast;
      int total =
          (int) Math.min(Limits.REPLICATIONS, Math.min(affordable, wanted)) / abreast * abreast;
      if (total <= replications) {
        break;
      }
      summary = summarizing.apply(extendTo(total));
    }
    return summary;
  }
}
