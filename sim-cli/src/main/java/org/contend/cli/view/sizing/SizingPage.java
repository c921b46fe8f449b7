package org.contend.cli.view.sizing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.contend.cli.format.Cell;
import org.contend.cli.format.Column;
import org.contend.cli.format.FilledColumn;
import org.contend.cli.format.Numbers;
import org.contend.cli.format.Page;
import org.contend.cli.format.TextTable;
import org.contend.cli.format.Tone;
import org.contend.cli.view.sizing.Shortlist.Entry;
import org.contend.core.part.Require;
import org.contend.scenario.read.expression.Reference;
import org.contend.scenario.results.Candidate;
import org.contend.scenario.results.Candidate.Outcome;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;

/** Writes what sizing found. */
public final class SizingPage {

  private static final int MOST_CAVEATS = 3;

  private SizingPage() {}

  /** Writes nothing for results that did not come from sizing. */
  public static void write(Results results, Page page) {
    if (results.points().get(0).candidate().isEmpty()) {
      return;
    }
    Shortlist shortlist = new Shortlist(results);
    List<Entry> rows = shortlist.rows();
    page.heading(
        shortlist
            .choice()
            .map(choice -> "Choice: " + choice.place())
            .orElseGet(() -> noChoice(shortlist)));
    page.table(table(rows, shortlist));

    List<String> remarks = new ArrayList<>(doubts(shortlist));
    String simulated =
        "Simulated "
            + Numbers.count(shortlist.tried())
            + " of "
            + Numbers.count(results.points().size(), "point")
            + ", from the cheapest up.";
    int hidden = shortlist.tried() - rows.size();
    remarks.add(
        simulated
            + (hidden == 0
                ? ""
                : " Not shown: " + Numbers.count(hidden) + " further from the limits."));
    page.items(remarks);
  }

  /** Whether sizing found its answer without this point, which then has no figures. */
  public static boolean isUntried(PointResult point) {
    return point
        .candidate()
        .filter(candidate -> candidate.verdict() == Outcome.UNTRIED)
        .isPresent();
  }

  /** What someone who gets JSON or CSV should be told all the same. */
  public static List<String> caveats(Results results) {
    Shortlist shortlist = new Shortlist(results);
    List<String> caveats = new ArrayList<>(doubts(shortlist));
    if (shortlist.choice().isEmpty()) {
      caveats.add(0, noChoice(shortlist));
    }
    return caveats;
  }

  private static String noChoice(Shortlist shortlist) {
    return "No point qualifies."
        + shortlist.nearestMiss().map(nearest -> " Nearest miss: " + nearest.place()).orElse("");
  }

  private static List<String> doubts(Shortlist shortlist) {
    List<Entry> rivals = shortlist.undecidedRivals();
    List<String> doubts =
        new ArrayList<>(rivals.stream().limit(MOST_CAVEATS).map(SizingPage::doubt).toList());
    if (rivals.size() > MOST_CAVEATS) {
      doubts.add("Undecided too: " + Numbers.count(rivals.size() - MOST_CAVEATS) + " more.");
    }
    List<Entry> starving = shortlist.starvingRivals();
    if (!starving.isEmpty()) {
      doubts.add(
          starving.get(0).place()
              + (starving.size() == 1
                  ? ", meets"
                  : ", and " + Numbers.count(starving.size() - 1) + " more meet")
              + " no requirement: a processor starves.");
    }
    return doubts;
  }

  private static String doubt(Entry entry) {
    if (!entry.converged()) {
      return entry.place()
          + ", is undecided: "
          + (entry.starves() ? "a processor was never served, and " : "")
          + "its run had not converged.";
    }
    Candidate.Check open =
        entry.candidate().checks().stream()
            .filter(check -> check.verdict() == Outcome.UNDECIDED)
            .findFirst()
            .orElseThrow();
    String requirement = Reference.unmarked(open.requirement());
    String why;
    if (open.figure().isPresent()) {
      why = "its interval for " + requirement + " still straddles the limit at run.max_requests.";
    } else if (entry.discards()) {
      why =
          "it discards requests, so "
              + requirement
              + " would judge only the survivors. Require acceptance or throughput.";
    } else {
      why = "the simulation gave no figure for " + requirement + ".";
    }
    return entry.place() + ", is undecided: " + why;
  }

  private static TextTable table(List<Entry> rows, Shortlist shortlist) {
    Set<String> variables = new LinkedHashSet<>();
    rows.forEach(entry -> variables.addAll(entry.variables().keySet()));
    List<FilledColumn> keys = new ArrayList<>();
    for (String name : variables) {
      keys.add(
          FilledColumn.ofValues(
              name, rows.stream().map(entry -> entry.variables().getOrDefault(name, "")).toList()));
    }
    List<FilledColumn> columns = new ArrayList<>();
    columns.add(
        FilledColumn.of(
            Column.number("cost"), rows, entry -> Cell.of(Require.show(entry.candidate().cost()))));
    for (Candidate.Check check : rows.get(0).candidate().checks()) {
      int index = columns.size() - 1;
      columns.add(
          FilledColumn.of(
              Column.number(Reference.unmarked(check.requirement())),
              rows,
              entry -> figure(entry.candidate().checks().get(index))));
    }
    columns.add(FilledColumn.of(Column.text("verdict"), rows, entry -> verdict(entry, shortlist)));
    return TextTable.of(keys, columns);
  }

  private static Cell figure(Candidate.Check check) {
    return check.figure().map(Cell::of).orElse(Cell.EMPTY).in(tone(check.verdict()));
  }

  private static Cell verdict(Entry entry, Shortlist shortlist) {
    return shortlist.choice().equals(Optional.of(entry))
        ? Cell.of("chosen").in(Tone.STRONG)
        : Cell.of(words(entry)).in(tone(entry.candidate().verdict()));
  }

  private static String words(Entry entry) {
    Candidate candidate = entry.candidate();
    if (entry.starves() && candidate.verdict() == Outcome.MISSES) {
      return "starves";
    }
    return switch (candidate.verdict()) {
      case MEETS -> "runner-up";
      case MISSES ->
          candidate.checks().size() == 1
              ? "misses"
              : candidate.checks().stream()
                  .filter(check -> check.verdict() == Outcome.MISSES)
                  .map(check -> check.requirement().replaceFirst(" [<>].*", ""))
                  .collect(Collectors.joining(", ", "misses ", ""));
      case UNDECIDED, UNTRIED -> candidate.verdict().label();
    };
  }

  private static Tone tone(Outcome verdict) {
    return switch (verdict) {
      case MEETS -> Tone.GOOD;
      case MISSES -> Tone.BAD;
      case UNDECIDED, UNTRIED -> Tone.WARNING;
    };
  }
}
