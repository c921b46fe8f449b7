package org.contend.scenario.verdict;

import java.util.List;
import java.util.Optional;

/**
 * How the source arranges its table.
 *
 * @param rows the variables that name a row
 * @param columns the variable that runs across the page, which makes each figure a grid of its own;
 *     without it the figures stand side by side
 */
public record TableLayout(List<String> rows, Optional<String> columns) {

  public TableLayout {
    rows = List.copyOf(rows);
  }
}
