package org.contend.hardware.statistics.measure;

import java.util.Arrays;

/** Running sums by id, for requests or for modules, that are cheap to add to and posted later. */
@SuppressWarnings("EnumOrdinal") // A map would cost a small step as much as its additions.
final class RunningSums {
  private final double[][] columns = new double[RawSum.values().length][0];
  private final Book book;
  private int ids;

  // The columns that each grant adds to, kept at hand.
  private double[] grants = {};
  private double[] waits = {};
  private double[] services = {};

  RunningSums(int ids, Book book) {
    this.ids = ids;
    this.book = book;
  }

  int ids() {
    return ids;
  }

  /** Makes room for ids below this bound. The arrays that were handed out are then stale. */
  void grow(int bound) {
    ids = bound;
  }

  void addGrant(int id, double wait, double service) {
    if (grants.length < ids) {
      grants = column(RawSum.GRANTS);
      waits = column(RawSum.WAIT);
      services = column(RawSum.SERVICE);
    }
    grants[id]++;
    waits[id] += wait;
    services[id] += service;
  }

  /** The running sums of a quantity, made on first use. */
  double[] column(RawSum quantity) {
    if (columns[quantity.ordinal()].length < ids) {
      columns[quantity.ordinal()] = Arrays.copyOf(columns[quantity.ordinal()], ids);
    }
    return columns[quantity.ordinal()];
  }

  /** Books an amount at once, and with it the share of the window that it implies. */
  void credit(int id, RawSum quantity, double amount) {
    book.credit(id, quantity, amount);
    switch (quantity) {
      case GRANTS -> book.credit(id, RawSum.COMPLETIONS, amount);
      case WAIT -> book.credit(id, RawSum.WAITING_TIME, amount);
      case SERVICE -> book.credit(id, RawSum.SERVING_TIME, amount);

      default -> {}
    }
  }

  /** Books the running sums. */
  void post() {
    for (RawSum quantity : RawSum.values()) {
      double[] column = columns[quantity.ordinal()];
      for (int id = 0; id < column.length; id++) {
        if (column[id] != 0) {
          credit(id, quantity, column[id]);
        }
      }
    }
  }

  /** Where the sums end up. */
  interface Book {
    void credit(int id, RawSum quantity, double amount);
  }
}
