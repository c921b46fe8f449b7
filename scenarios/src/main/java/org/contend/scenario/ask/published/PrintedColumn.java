package org.contend.scenario.ask.published;

import org.contend.scenario.verdict.NumberCheck;

/** What the numbers in one column of a published table are; a measured value has no model. */
record PrintedColumn(NumberCheck.Kind kind, String model) {
  static final PrintedColumn VALUE = new PrintedColumn(NumberCheck.Kind.VALUE, "");

  /** The name of the column in a scenario. */
  String title() {
    return switch (kind) {
      case VALUE -> "value";
      case MODEL -> model;
      case ERROR -> model + " error";
    };
  }
}
