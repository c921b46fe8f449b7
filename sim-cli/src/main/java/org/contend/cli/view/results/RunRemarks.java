package org.contend.cli.view.results;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contend.cli.format.Numbers;
import org.contend.cli.view.StoredScenario;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.run.SimulationResult;

/** What a simulation found beyond its means, and how long it ran. */
final class RunRemarks {
  static final List<Metric> PERCENTILES =
      List.of(Metric.WAIT_P50, Metric.WAIT_P95, Metric.WAIT_P99, Metric.WAIT_MAX);

  private static final List<String> PERCENTILE_NAMES =
      List.of("median", "95th percentile", "99th", "longest");
  private static final int MOST_STARVED = 12;

  private final SimulationResult run;
  private final StoredScenario stored;

  RunRemarks(SimulationResult run, StoredScenario stored) {
    this.run = run;
    this.stored = stored;
  }

  List<String> lines(boolean details) {
    return (details ? Stream.of(starved(), percentiles(), length()) : Stream.of(starved()))
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** What the signs beside the figures mean. */
  String interval() {
    return (hasIntervals() ? "± is the " + stored.interval() + "." : "There are no intervals.")
        + unconverged();
  }

  private String starved() {
    List<Integer> starved = run.starved();
    String some =
        starved.stream().limit(MOST_STARVED).map(String::valueOf).collect(Collectors.joining(", "));
    String more =
        starved.size() > MOST_STARVED
            ? " and " + Numbers.count(starved.size() - MOST_STARVED) + " more"
            : "";
    return starved.isEmpty()
        ? ""
        : "Starved, and so missing from the percentiles of the wait: "
            + (starved.size() == 1 ? "processor " : "processors ")
            + some
            + more
            + ".";
  }

  private String percentiles() {
    StringJoiner line =
        new StringJoiner(", ", "Wait in " + stored.unit(Metric.WAIT) + ": ", ".").setEmptyValue("");
    for (int i = 0; i < PERCENTILES.size(); i++) {
      Estimate wait = run.figures().metrics().get(PERCENTILES.get(i));
      if (wait != null) {
        line.add(
            PERCENTILE_NAMES.get(i)
                + " "
                + (wait.halfWidth() == 0 ? Numbers.mean(wait) : Numbers.estimate(wait)));
      }
    }
    return line.toString();
  }

  private String length() {
    return (hasIntervals()
            ? "± is the " + stored.interval() + ", from "
            : "There are no intervals, after ")
        + Numbers.count(run.requests(), "request")
        + " in "
        + Numbers.count(run.replications(), "replication")
        + "."
        + unconverged();
  }

  private boolean hasIntervals() {
    return run.figures().metrics().values().stream().anyMatch(Estimate::hasInterval);
  }

  private String unconverged() {
    return run.converged() ? "" : " ! The run did not converge: see the warning.";
  }
}
