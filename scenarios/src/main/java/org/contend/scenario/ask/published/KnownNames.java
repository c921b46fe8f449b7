package org.contend.scenario.ask.published;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.contend.scenario.verdict.NumberCheck;

/** The variables and the models that a published section may mention. */
record KnownNames(
    List<String> variables, BiPredicate<String, String> hasLabel, List<String> models) {

  /** The value of a variable, in the form in which it is compared. A label 1.10 is not 1.1. */
  Object valueOf(String variable, KeyedNode written) {
    return hasLabel.test(variable, written.text())
        ? VariableValues.key(written.text())
        : Filters.value(written);
  }

  /** Every column of numbers that a table can have, by its title. */
  Map<String, PrintedColumn> columns() {
    Map<String, PrintedColumn> columns = new LinkedHashMap<>();
    Consumer<PrintedColumn> add = column -> columns.put(column.title(), column);
    add.accept(PrintedColumn.VALUE);
    for (String model : models) {
      add.accept(new PrintedColumn(NumberCheck.Kind.MODEL, model));
      add.accept(new PrintedColumn(NumberCheck.Kind.ERROR, model));
    }
    return columns;
  }
}
