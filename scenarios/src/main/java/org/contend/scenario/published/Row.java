package org.contend.scenario.published;

import java.util.Map;

/**
 * What a source prints for one place.
 *
 * @param numbers by column
 * @param interval the stated half-width of its measured value
 * @param extras the columns that are only shown
 */
record Row(Map<Column, Printed> numbers, Margin interval, Map<String, String> extras) {
  static final Row EMPTY = new Row(Map.of(), Margin.NONE, Map.of());
}
