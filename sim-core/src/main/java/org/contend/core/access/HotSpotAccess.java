package org.contend.core.access;

import org.contend.core.part.Limits;
import org.contend.core.part.Require;

/** {@code module} with probability {@code fraction}, otherwise uniform over all the modules. */
public record HotSpotAccess(double fraction, int module) implements AccessPattern {
  public HotSpotAccess {
    Require.probability("fraction", fraction);
    Require.between("module", module, 0, Limits.MODULES);
  }

  @Override
  public String label() {
    return "hot-spot";
  }

  @Override
  public void checkFits(int modules, int memoryGroups) {
    Require.that(
        module < modules,
        "module",
        "there is no module " + module + ": they are numbered from 0 to " + (modules - 1));
  }
}
