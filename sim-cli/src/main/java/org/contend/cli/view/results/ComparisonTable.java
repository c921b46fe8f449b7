package org.contend.cli.view.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.contend.cli.format.FilledColumn;
import org.contend.cli.format.Page;
import org.contend.cli.format.TextTable;

/**
 * A table with a line for each {@link ComparisonRow}, which shows as much as the page has room for.
 */
final class ComparisonTable {
  private final Page page;
  private final List<FilledColumn> keys = new ArrayList<>();
  private final List<MetricColumns> metrics = new ArrayList<>();

  ComparisonTable(
      Page page, List<String> keyNames, List<ComparisonRow> rows, List<MetricColumns> metrics) {
    this.page = page;
    this.metrics.addAll(metrics);
    for (String name : keyNames) {
      keys.add(
          FilledColumn.ofValues(
              name, rows.stream().map(row -> row.keys().getOrDefault(name, "")).toList()));
    }
  }

  /** Writes the table with the model to trust most alone. */
  void writeBriefly() {
    TextTable full = table(1, false, List.of());
    page.table(page.fits(full) ? full : table(1, true, List.of()));
  }

  /**
   * Writes the table, and returns the models in it. To fit, it shows the models' errors without
   * their figures, then gives up the extras, and then the last models.
   */
  Set<String> write(List<FilledColumn> extras) {
    int models = metrics.stream().mapToInt(metric -> metric.models().size()).max().orElse(0);
    Optional<TextTable> table = fitting(models, extras);
    if (table.isEmpty()) {
      do {
        models = Math.max(1, models - 1);
      } while (models > 1 && !page.fits(table(models, true, List.of())));
    }
    int shown = models;
    page.table(table.orElseGet(() -> table(shown, true, List.of())));
    return metrics.stream()
        .flatMap(metric -> metric.models().stream().limit(shown))
        .collect(Collectors.toSet());
  }

  private Optional<TextTable> fitting(int models, List<FilledColumn> extras) {
    List<TextTable> candidates = new ArrayList<>();
    for (boolean errorsAlone : List.of(false, true)) {
      for (int shown = extras.size(); shown > 0; shown--) {
        candidates.add(table(models, errorsAlone, extras.subList(0, shown)));
      }
    }
    candidates.add(table(models, false, List.of()));
    candidates.add(table(models, true, List.of()));
    return candidates.stream().filter(page::fits).findFirst();
  }

  private TextTable table(int models, boolean errorsAlone, List<FilledColumn> extras) {
    List<FilledColumn> figures = new ArrayList<>();
    metrics.forEach(metric -> figures.addAll(metric.with(models, errorsAlone)));
    figures.addAll(extras);
    return TextTable.ofFilled(keys, figures);
  }
}
