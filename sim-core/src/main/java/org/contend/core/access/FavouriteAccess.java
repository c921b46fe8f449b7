package org.contend.core.access;

import org.contend.core.part.Require;

/**
 * Processor i's own module, i mod M, with this probability, otherwise uniform over the others.
 * Processors are numbered through all the groups.
 */
public record FavouriteAccess(double probability) implements AccessPattern {
  public FavouriteAccess {
    Require.probability("probability", probability);
  }

  @Override
  public String label() {
    return "favourite";
  }
}
