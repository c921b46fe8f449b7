package org.contend.cli.report;

import java.util.ArrayList;
import java.util.List;

/**
 * Numbers where figures come from: the simulation, the paired difference, a paper, and each model.
 */
final class Sources {
  static final int SIMULATION = 0;
  static final int DIFFERENCE = 1;
  static final int PRINTED = 2;

  private static final int FIRST_MODEL = 3;

  private final Numbering<String> models = new Numbering<>();

  /** {@code rank} counts within the kind, and gives a model its colour. */
  record Source(String kind, String name, int rank) {}

  int ofModel(String name) {
    return FIRST_MODEL + models.numberOf(name);
  }

  List<Source> all() {
    List<Source> all = new ArrayList<>();
    all.add(new Source("simulation", "simulation", 0));
    all.add(new Source("difference", "difference", 0));
    all.add(new Source("printed", "published", 0));
    models.things().forEach(name -> all.add(new Source("model", name, models.numberOf(name))));
    return all;
  }
}
