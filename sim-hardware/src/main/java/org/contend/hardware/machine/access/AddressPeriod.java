package org.contend.hardware.machine.access;

import java.util.OptionalLong;
import org.contend.core.access.Mapping;
import org.contend.core.access.StrideAccess;
import org.contend.core.system.Cache;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

/** How the modules repeat along the addresses. */
public final class AddressPeriod {
  private AddressPeriod() {}

  /**
   * After how many bytes the same modules follow again; nothing for a hash, which never repeats.
   */
  public static OptionalLong of(Multiprocessor system) {
    long unit = Long.MAX_VALUE;
    if (system.modules() == 1) {
      // The words matter only to a broadcast, and to the lines that cover them.
      boolean words =
          system.hasCaches()
              || system.processorGroups().stream().anyMatch(ProcessorGroup::broadcast);
      unit = words ? system.mapping().runBytes() : 1;
    } else if (system.mapping() instanceof Mapping.Interleave interleave) {
      unit = interleave.bytes();
    } else if (system.mapping() instanceof Mapping.Block block) {
      unit = block.size();
    }
    if (unit >= Long.MAX_VALUE / system.modules()) {
      return OptionalLong.empty();
    }
    // It must also be a whole number of lines, each a power of two.
    long period = unit * system.modules();
    long line =
        system.processorGroups().stream()
            .mapToInt(group -> group.cache().map(Cache::line).orElse(1))
            .max()
            .orElseThrow();
    long factor = Math.max(1, line / Long.lowestOneBit(period));
    return period <= Long.MAX_VALUE / factor
        ? OptionalLong.of(period * factor)
        : OptionalLong.empty();
  }

  /**
   * Whether a group's stride starts over, and then asks for something else than an endless one
   * would.
   */
  public static boolean restartShows(ProcessorGroup group, Multiprocessor system) {
    if (!(group.access() instanceof StrideAccess stride) || stride.steps().isEmpty()) {
      return false;
    }
    OptionalLong period = of(system);
    return group.broadcast()
        || group.cache().isPresent()
        || period.isEmpty()
        || Long.remainderUnsigned(stride.steps().getAsLong() * stride.bytes(), period.getAsLong())
            != 0;
  }

  /**
   * How many requests a stride takes to come around: to the start of its array, to its own first
   * module or, under a hash, to the next processor's first address. It is 0 for a stride that stays
   * in one module.
   */
  public static double requestsPerPass(
      ProcessorGroup group, StrideAccess stride, Multiprocessor system) {
    if (restartShows(group, system)) {
      return (double) stride.steps().orElseThrow();
    }
    OptionalLong period = of(system);
    if (period.isEmpty()) {
      return stride.bytes() == 0 ? 0 : Math.max(1, (double) stride.spacing() / stride.bytes());
    }
    long forward = stride.bytes() % period.getAsLong();
    long step = Math.min(forward, period.getAsLong() - forward);
    return step == 0 ? 0 : (double) period.getAsLong() / step;
  }
}
