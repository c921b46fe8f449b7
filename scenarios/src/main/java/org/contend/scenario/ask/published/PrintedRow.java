package org.contend.scenario.ask.published;

import java.util.Map;

/**
 * What a source prints for one place.
 *
 * @param numbers by column
 * @param interval the stated half-width of its measured value
 * @param extras the columns that are only shown
 */
record PrintedRow(
    Map<PrintedColumn, PrintedNumber> numbers, Margin interval, Map<String, String> extras) {
  static final PrintedRow EMPTY = new PrintedRow(Map.of(), Margin.NONE, Map.of());
}
