package org.contend.hardware.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.contend.core.part.Limits;
import org.contend.hardware.estimate.Summary;
import org.contend.hardware.measure.Quantity;
import org.contend.hardware.measure.Tally;
import org.contend.hardware.random.Streams;

/** The replications of one stage, which can be added to. */
final class Campaign {
  /** Further replications are summed into these, so that memory does not grow with their number. */
  static final int MOST_TALLIES = 64;

  private final Lab lab;
  private final Stage stage;
  private final BiConsumer<Streams, Tally> replication;
  private final List<Tally> tallies = new ArrayList<>();
  private int replications;

  Campaign(Lab lab, Stage stage, BiConsumer<Streams, Tally> replication) {
    this.lab = lab;
    this.stage = stage;
    this.replication = replication;
  }

  long requests() {
    return tallies.stream().mapToLong(tally -> (long) tally.total(Quantity.COMPLETIONS)).sum();
  }

  /** Runs replications until there are {@code total}. */
  Campaign extendTo(int total) {
    int from = replications;
    while (tallies.size() < Math.min(total, MOST_TALLIES)) {
      tallies.add(new Tally(lab.plan(), lab.settings().perUnit()));
    }
    AtomicInteger done = new AtomicInteger(from);
    lab.inParallel(
        Math.min(total - from, MOST_TALLIES),
        task -> {
          // One task fills one tally in a fixed order, so its sums do not depend on the threads.
          for (int index = from + task; index < total; index += MOST_TALLIES) {
            Tally tally = tallies.get(index % MOST_TALLIES);
            replication.accept(stage.streams(lab.settings().seed(), index), tally);
            tally.replications++;
            if (stage == Stage.MEASUREMENT) {
              lab.workers().progress().accept((double) done.incrementAndGet() / total);
            }
          }
        });
    replications = total;
    return this;
  }

  Summary summarize(boolean withControls) {
    return new Summary(lab.plan(), List.copyOf(tallies), lab.settings().confidence(), withControls);
  }

  /** Adds replications until the precision is reached or the next would pass the cap. */
  Summary extendToPrecision(Precision precision, boolean withControls) {
    Summary summary = summarize(withControls);
    while (!precision.isMet(summary)) {
      double affordable =
          Math.floor(
              replications
                  * (double) lab.settings().maxRequests()
                  / Math.max(1, summary.requests()));
      double wanted = Math.ceil(replications * Math.min(8, 1.1 * precision.shortfall(summary)));
      int total = (int) Math.min(Limits.REPLICATIONS, Math.min(affordable, wanted));
      if (total <= replications) {
        break;
      }
      summary = extendTo(total).summarize(withControls);
    }
    return summary;
  }
}
