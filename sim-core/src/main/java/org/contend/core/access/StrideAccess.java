package org.contend.core.access;

import org.contend.core.part.Require;

/** The group's i-th processor walks the addresses start + i·spacing + k·bytes, k = 0, 1, …. */
public record StrideAccess(long bytes, long start, long spacing) implements AccessPattern {
  public StrideAccess {
    Require.that(bytes >= 0, "bytes", "cannot be negative");
    Require.that(start >= 0, "start", "cannot be negative");
    Require.that(spacing >= 0, "spacing", "cannot be negative");
  }

  @Override
  public String label() {
    return "stride";
  }
}
