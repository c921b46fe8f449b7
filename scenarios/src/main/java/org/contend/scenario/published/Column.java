package org.contend.scenario.published;

import org.contend.scenario.verdict.Check;

/** What the numbers in one column of a published table are; a measured value has no model. */
record Column(Check.Kind kind, String model) {
  static final Column VALUE = new Column(Check.Kind.VALUE, "");

  /** The name of the column in a scenario. */
  String title() {
    return switch (kind) {
      case VALUE -> "value";
      case MODEL -> model;
      case ERROR -> model + " error";
    };
  }
}
