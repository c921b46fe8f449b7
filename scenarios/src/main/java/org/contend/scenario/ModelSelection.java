package org.contend.scenario;

import java.util.List;

/**
 * Which models to solve a point with.
 *
 * @param auto whether to use all that apply and are quick
 * @param names otherwise, the models that the scenario names; none for {@code models: none}
 */
public record ModelSelection(boolean auto, List<String> names) {

  public ModelSelection {
    names = List.copyOf(names);
  }
}
