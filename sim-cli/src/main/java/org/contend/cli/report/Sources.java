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

  record Source(String kind, String name) {}

  int ofModel(String name) {
    return FIRST_MODEL + models.numberOf(name);
  }

  List<Source> all() {
    List<Source> all = new ArrayList<>();
    all.add(new Source("simulation", "simulation"));
    all.add(new Source("difference", "difference"));
    all.add(new Source("printed", "published"));
    models.things().forEach(name -> all.add(new Source("model", name)));
    return all;
  }
}
