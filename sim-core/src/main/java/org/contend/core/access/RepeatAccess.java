package org.contend.core.access;

import org.contend.core.part.Require;

/** The module last granted with this probability, otherwise uniform over the others. */
public record RepeatAccess(double probability) implements AccessPattern {
  public RepeatAccess {
    Require.probability("probability", probability);
  }

  @Override
  public String label() {
    return "repeat";
  }
}
