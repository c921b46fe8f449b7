package org.contend.core.access;

import org.contend.core.part.InvalidValueException;
import org.contend.core.part.Named;

/** How the processors of a group choose modules. Your own is a {@link CustomAccess}. */
public sealed interface AccessPattern extends Named
    permits UniformAccess,
        WeightedAccess,
        HotSpotAccess,
        FavouriteAccess,
        RepeatAccess,
        MarkovAccess,
        StrideAccess,
        TraceAccess,
        CustomAccess {

  /** Every module alike. */
  static AccessPattern uniform() {
    return new UniformAccess();
  }

  /** Throws {@link InvalidValueException} unless the pattern suits a memory of this shape. */
  default void checkFits(int modules, int memoryGroups) {}

  /** Whether the modules follow from addresses, which cannot be drawn again. */
  default boolean usesAddresses() {
    return this instanceof StrideAccess || this instanceof TraceAccess;
  }
}
