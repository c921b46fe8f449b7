package org.contend.hardware.statistics.estimate;

/**
 * What an interval leaves for events that a run meets seldom or never.
 *
 * @param missed the bias from the events that the run has most likely missed
 * @param least the noise from those of which it has met too few to show it
 */
public record Room(double missed, double least) {
  static final Room NONE = new Room(0, 0);

  /** The half-width of a figure whose samples all agree. */
  public double total() {
    return missed + least;
  }

  /** The room for these events and some independent others. */
  Room and(Room other) {
    return new Room(missed + other.missed, StrictMath.hypot(least, other.least));
  }

  /** The room for the same events, by two accounts of their effect. */
  Room or(Room other) {
    return new Room(Math.max(missed, other.missed), Math.max(least, other.least));
  }

  Room times(double factor) {
    return new Room(missed * factor, least * factor);
  }

  Room atLeast(double halfWidth) {
    return or(new Room(0, halfWidth));
  }
}
