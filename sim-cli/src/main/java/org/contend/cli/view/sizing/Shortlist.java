package org.contend.cli.view.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.contend.core.metric.Metric;
import org.contend.core.part.Require;
import org.contend.core.run.SimulationResult;
import org.contend.scenario.read.caption.ValueText;
import org.contend.scenario.results.Candidate;
import org.contend.scenario.results.Candidate.Outcome;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;

/** The points that sizing simulated, cheapest first, and those among them that deserve a row. */
final class Shortlist {

  private static final int MOST_MISSES = 8;
  private static final int MOST_UNDECIDED = 8;

  /** A point that was simulated. */
  record Entry(
      Map<String, Object> variables,
      Candidate candidate,
      boolean starves,
      boolean discards,
      boolean converged) {

    static Entry of(PointResult point, Candidate candidate) {
      Optional<SimulationResult> run = point.simulation();
      return new Entry(
          point.variables(),
          candidate,
          run.filter(it -> !it.starved().isEmpty()).isPresent(),
          point.simulated(Metric.DISCARD_RATE).filter(rate -> rate.mean() > 0).isPresent(),
          run.map(SimulationResult::converged).orElse(true));
    }

    String place() {
      return ValueText.place(variables) + ", at a cost of " + Require.show(candidate.cost());
    }
  }

  private final List<Entry> tried = new ArrayList<>();
  private final Optional<Entry> choice;

  Shortlist(Results results) {
    for (PointResult point : results.points()) {
      point
          .candidate()
          .filter(candidate -> candidate.verdict() != Outcome.UNTRIED)
          .ifPresent(candidate -> tried.add(Entry.of(point, candidate)));
    }
    tried.sort(Comparator.comparingDouble(entry -> entry.candidate().cost()));
    choice =
        tried.stream()
            .filter(entry -> results.choice().equals(Optional.of(entry.variables())))
            .findFirst();
  }

  int tried() {
    return tried.size();
  }

  Optional<Entry> choice() {
    return choice;
  }

  /** The point that comes nearest to its limits; the cheapest of those that come equally near. */
  Optional<Entry> nearestMiss() {
    return nearestFirst(tried.stream())
        .filter(entry -> Double.isFinite(entry.candidate().shortfall()))
        .findFirst();
  }

  /** Undecided points that would have been chosen, had they met the requirements. */
  List<Entry> undecidedRivals() {
    return cheaper(with(Outcome.UNDECIDED));
  }

  /** Points that cost less than the choice, and in which a processor starves. */
  List<Entry> starvingRivals() {
    return cheaper(with(Outcome.MISSES).filter(Entry::starves));
  }

  /** Every point that meets the requirements, and the nearest of the others. */
  List<Entry> rows() {
    Set<Entry> shown = new HashSet<>(with(Outcome.MEETS).toList());
    nearestFirst(with(Outcome.MISSES)).limit(MOST_MISSES).forEach(shown::add);
    nearestFirst(with(Outcome.UNDECIDED)).limit(MOST_UNDECIDED).forEach(shown::add);
    return tried.stream().filter(shown::contains).toList();
  }

  private List<Entry> cheaper(Stream<Entry> entries) {
    double cost = choice.map(entry -> entry.candidate().cost()).orElse(Double.POSITIVE_INFINITY);
    return entries.filter(entry -> entry.candidate().cost() < cost).toList();
  }

  private Stream<Entry> with(Outcome verdict) {
    return tried.stream().filter(entry -> entry.candidate().verdict() == verdict);
  }

  private static Stream<Entry> nearestFirst(Stream<Entry> entries) {
    return entries.sorted(Comparator.comparingDouble(entry -> entry.candidate().shortfall()));
  }
}
