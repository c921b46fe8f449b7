package org.contend.cli.view.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contend.analytic.ChainListing;
import org.contend.cli.format.Cell;
import org.contend.cli.format.Column;
import org.contend.cli.format.CsvWriter;
import org.contend.cli.format.FilledColumn;
import org.contend.cli.format.Listing;
import org.contend.cli.format.Numbers;
import org.contend.cli.format.Page;
import org.contend.cli.format.TextTable;
import org.contend.cli.format.Tone;

/** A chain's states, transition matrix and stationary distribution. */
public final class ChainView implements Listing {
  private static final int DECIMALS = 6;

  private final ChainListing chain;
  private final List<String> states;

  public ChainView(ChainListing chain) {
    this.chain = chain;
    this.states = chain.states().stream().map(ChainView::name).toList();
  }

  @Override
  public Object tree() {
    return chain;
  }

  @Override
  public void write(Page page) {
    page.heading(Numbers.count(states.size(), "state") + " of the Markov chain");
    page.table(stationary());
    page.paragraph(
        "A state lists the requests at each module that has any, longest queue first, after the"
            + " cycle's requests have arrived and before any is served.");
    page.heading("Transition matrix");
    page.table(transitions());
  }

  /** A row for each transition, with the stationary probability of the state that it leaves. */
  @Override
  public void write(CsvWriter csv) {
    csv.row(List.of("from", "to", "probability", "stationary"));
    for (int from = 0; from < states.size(); from++) {
      for (int to = 0; to < states.size(); to++) {
        double probability = chain.transitions().get(from).get(to);
        csv.row(
            List.of(states.get(from), states.get(to), probability, chain.stationary().get(from)));
      }
    }
  }

  private TextTable stationary() {
    List<Double> shares = chain.stationary();
    List<FilledColumn> columns = new ArrayList<>();
    columns.add(
        FilledColumn.of(
            Column.number("stationary probability"), shares, share -> cell(share, false)));
    if (areFractions(shares.stream())) {
      columns.add(
          FilledColumn.of(Column.number("as a fraction"), shares, share -> cell(share, true)));
    }
    return TextTable.of(List.of(FilledColumn.of(Column.text("state"), states, Cell::of)), columns);
  }

  private TextTable transitions() {
    boolean fractions = areFractions(chain.transitions().stream().flatMap(List::stream));
    List<FilledColumn> columns = new ArrayList<>();
    for (String state : states) {
      int to = columns.size();
      columns.add(
          FilledColumn.of(
              Column.number(state).under("to"),
              chain.transitions(),
              from -> cell(from.get(to), fractions)));
    }
    return TextTable.of(List.of(FilledColumn.of(Column.text("from"), states, Cell::of)), columns);
  }

  private static boolean areFractions(Stream<Double> probabilities) {
    return probabilities.allMatch(probability -> Fractions.of(probability).isPresent());
  }

  private static Cell cell(double probability, boolean fraction) {
    if (probability == 0) {
      return new Cell("0", Tone.FAINT);
    }
    String decimal =
        probability < 1e-6 ? Numbers.value(probability) : Numbers.fixed(probability, DECIMALS);
    return Cell.of(fraction ? Fractions.of(probability).orElse(decimal) : decimal);
  }

  private static String name(List<Integer> queues) {
    return queues.stream().map(String::valueOf).collect(Collectors.joining(",", "(", ")"));
  }
}
