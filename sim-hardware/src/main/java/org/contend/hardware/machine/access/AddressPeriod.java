package org.contend.hardware.machine.access;

import java.util.OptionalLong;
import org.contend.core.access.Mapping;
import org.contend.core.access.StrideAccess;
import org.contend.core.system.Multiprocessor;

/** How the modules repeat along the addresses. */
public final class AddressPeriod {
  private AddressPeriod() {}

  /**
   * After how many bytes the same modules follow again; nothing for a hash, which never repeats.
   */
  public static OptionalLong of(Multiprocessor system) {
    long unit = Long.MAX_VALUE;
    if (system.modules() == 1) {
      unit = 1;
    } else if (system.mapping() instanceof Mapping.Interleave interleave) {
      unit = interleave.bytes();
    } else if (system.mapping() instanceof Mapping.Block block) {
      unit = block.size();
    }
    return unit < Long.MAX_VALUE / system.modules()
        ? OptionalLong.of(unit * system.modules())
        : OptionalLong.empty();
  }

  /**
   * How many requests a stride takes to come around: to its own first module or, under a hash, to
   * the next processor's first address. It is 0 for a stride that stays in one module.
   */
  public static double requestsPerPass(StrideAccess stride, Multiprocessor system) {
    OptionalLong period = of(system);
    if (period.isEmpty()) {
      return stride.bytes() == 0 ? 0 : Math.max(1, (double) stride.spacing() / stride.bytes());
    }
    long forward = stride.bytes() % period.getAsLong();
    long step = Math.min(forward, period.getAsLong() - forward);
    return step == 0 ? 0 : (double) period.getAsLong() / step;
  }
}
