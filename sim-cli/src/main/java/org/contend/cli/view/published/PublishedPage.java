package org.contend.cli.view.published;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.contend.cli.format.Column;
import org.contend.cli.format.FilledColumn;
import org.contend.cli.format.Numbers;
import org.contend.cli.format.Page;
import org.contend.cli.format.TextTable;
import org.contend.scenario.results.Results;
import org.contend.scenario.verdict.ComparedFigure;
import org.contend.scenario.verdict.JudgedClaim;
import org.contend.scenario.verdict.NumberCheck;
import org.contend.scenario.verdict.Reproduction;
import org.contend.scenario.verdict.TableEntry;
import org.contend.scenario.verdict.Verdict;

/** Writes a scenario's published figures, claims and verdicts to a page. */
public final class PublishedPage {
  private static final int MOST_LISTED_DIFFERENCES = 20;

  private final Reproduction reproduction;
  private final Page page;
  private final VerdictMarks marks = new VerdictMarks();
  private final EntryTables arrangement;

  private PublishedPage(Reproduction reproduction, Page page) {
    this.reproduction = reproduction;
    this.page = page;
    this.arrangement = new EntryTables(reproduction.layout(), marks);
  }

  /** Writes nothing if the scenario has no published section. */
  public static void write(Results results, Page page) {
    results.published().ifPresent(reproduction -> new PublishedPage(reproduction, page).write());
  }

  private void write() {
    List<ComparedFigure> figures =
        reproduction.figures().stream().filter(figure -> !figure.entries().isEmpty()).toList();
    Optional<String> across = reproduction.layout().columns();
    if (across.isPresent()) {
      for (ComparedFigure figure : figures) {
        page.heading(reproduction.source() + ": " + figure.label());
        page.table(arrangement.grid(figure, across.get()));
      }
    } else if (!figures.isEmpty()) {
      page.heading(reproduction.source());
      page.table(arrangement.list(figures));
    }
    if (!reproduction.claims().isEmpty()) {
      page.table(claims());
    }
    List<String> remarks = new ArrayList<>(differences());
    remarks.addAll(marks.footnotes());
    remarks.addAll(reproduction.notes());
    bestModels().ifPresent(remarks::add);
    page.items(remarks);
    page.paragraph(outcome());
  }

  private TextTable claims() {
    List<JudgedClaim> claims = reproduction.claims();
    return TextTable.of(
        List.of(FilledColumn.ofText("Claim", claims, JudgedClaim::text)),
        List.of(
            FilledColumn.ofText("Found", claims, PublishedPage::found),
            FilledColumn.of(Column.text("Verdict"), claims, marks::verdict)));
  }

  private static String found(JudgedClaim claim) {
    String doubt = claim.verdict() == Verdict.KNOWN ? "" : claim.reason();
    return claim.found() + (claim.found().isEmpty() || doubt.isEmpty() ? "" : "; ") + doubt;
  }

  /**
   * A sentence for each number that differs, and one for each reason to leave numbers unchecked.
   */
  private List<String> differences() {
    List<String> differing = new ArrayList<>();
    Set<String> unchecked = new LinkedHashSet<>();
    for (ComparedFigure figure : reproduction.figures()) {
      for (TableEntry entry : figure.entries()) {
        for (NumberCheck check : entry.checks()) {
          if (check.verdict() == Verdict.DIFFERS) {
            differing.add(difference(figure, entry, check));
          } else if (check.verdict() == Verdict.UNCHECKED) {
            unchecked.add("Numbers without a mark are unchecked: " + check.reason() + ".");
          }
        }
      }
    }
    int omitted = differing.size() - MOST_LISTED_DIFFERENCES;
    List<String> sentences =
        new ArrayList<>(omitted > 0 ? differing.subList(0, MOST_LISTED_DIFFERENCES) : differing);
    if (omitted > 0) {
      sentences.add("And " + omitted + " more, which the JSON output lists.");
    }
    sentences.addAll(unchecked);
    return sentences;
  }

  private String difference(ComparedFigure figure, TableEntry entry, NumberCheck check) {
    String what =
        switch (check.kind()) {
          case VALUE -> figure.label();
          case MODEL -> figure.label() + " by " + check.model();
          case ERROR -> "the error of " + check.model() + " in " + figure.label();
        };
    StringBuilder sentence = new StringBuilder("DIFFERS: " + what + arrangement.at(entry));
    sentence.append(" is printed as ").append(check.printed());
    check
        .ours()
        .ifPresent(
            ours ->
                sentence
                    .append(" and comes out as " + Numbers.value(ours))
                    .append(", more than " + Numbers.brief(check.tolerance()) + " away"));
    return sentence + (check.reason().isEmpty() ? "." : "; " + check.reason() + ".");
  }

  private Optional<String> bestModels() {
    List<String> names =
        reproduction.figures().stream()
            .filter(EntryField::showsBest)
            .flatMap(figure -> figure.entries().stream())
            .flatMap(entry -> entry.bestModel().stream())
            .distinct()
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of("\"best\" is the model to trust most: " + String.join(" or ", names) + ".");
  }

  private String outcome() {
    List<String> counts = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      long count = reproduction.count(verdict);
      String s = count == 1 ? "s" : "";
      String words =
          switch (verdict) {
            case AGREES -> "agree" + s;
            case UNCHECKED -> "unchecked";
            case KNOWN -> "differ" + s + " for a known reason";
            case DIFFERS -> "differ" + s;
          };
      if (count > 0) {
        counts.add(Numbers.count(count) + " " + words);
      }
    }
    return counts.isEmpty()
        ? "Nothing published to check at these points."
        : "Published numbers and claims: " + String.join(", ", counts) + ".";
  }
}
