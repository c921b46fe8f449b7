package org.contend.scenario.ask.published;

/** A distance from a value, given in the value's own unit or as a share of it. */
record Margin(double size, boolean relative) {
  static final Margin NONE = new Margin(0, false);

  double around(double value) {
    return relative ? size * Math.abs(value) : size;
  }
}
