package org.contend.cli.view;

import java.util.ArrayList;
import java.util.List;
import org.contend.cli.text.Page;
import org.contend.cli.text.TextTable;

/** A table with a line for each {@link Row}, which shows as much as the page has room for. */
final class Comparison {
  private final Page page;
  private final List<Series> keys = new ArrayList<>();
  private final List<MetricColumns> metrics = new ArrayList<>();

  Comparison(Page page, List<String> keyNames, List<Row> rows, List<MetricColumns> metrics) {
    this.page = page;
    this.metrics.addAll(metrics);
    for (String name : keyNames) {
      keys.add(
          Series.ofValues(
              name, rows.stream().map(row -> row.keys().getOrDefault(name, "")).toList()));
    }
  }

  /** Writes the table with the model to trust most alone. */
  void writeBriefly() {
    TextTable full = table(1, false, List.of());
    page.table(page.fits(full) ? full : table(1, true, List.of()));
  }

  /**
   * Writes the table. To fit, it gives up the extras first, then the models' figures in favour of
   * their errors, and then the last models. Returns whether every model is there.
   */
  boolean write(List<Series> extras) {
    int all = metrics.stream().mapToInt(MetricColumns::modelCount).max().orElse(0);
    for (boolean errorsAlone : List.of(false, true)) {
      if (page.fits(table(all, errorsAlone, List.of()))) {
        int shown = extras.size();
        while (shown > 0 && !page.fits(table(all, errorsAlone, extras.subList(0, shown)))) {
          shown--;
        }
        page.table(table(all, errorsAlone, extras.subList(0, shown)));
        return true;
      }
    }
    int models = Math.max(1, all - 1);
    while (models > 1 && !page.fits(table(models, true, List.of()))) {
      models--;
    }
    page.table(table(models, true, List.of()));
    return models >= all;
  }

  private TextTable table(int models, boolean errorsAlone, List<Series> extras) {
    List<Series> figures = new ArrayList<>();
    metrics.forEach(metric -> figures.addAll(metric.with(models, errorsAlone)));
    figures.addAll(extras);
    return Series.table(keys, figures);
  }
}
