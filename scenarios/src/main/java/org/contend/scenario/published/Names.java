package org.contend.scenario.published;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.contend.scenario.verdict.Check;

/** The variables and the models that a published section may mention. */
record Names(List<String> variables, List<String> models) {

  /** Every column of numbers that a table can have, by its title. */
  Map<String, Column> columns() {
    Map<String, Column> columns = new LinkedHashMap<>();
    Consumer<Column> add = column -> columns.put(column.title(), column);
    add.accept(Column.VALUE);
    for (String model : models) {
      add.accept(new Column(Check.Kind.MODEL, model));
      add.accept(new Column(Check.Kind.ERROR, model));
    }
    return columns;
  }
}
