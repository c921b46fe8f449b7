package org.contend.scenario;

import java.util.Optional;
import org.contend.scenario.document.Node;
import org.contend.scenario.document.Problems;
import org.contend.scenario.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/** The {@code published} section of a scenario, which no point's result depends on. */
final class PublishedSection {
  private final @Nullable Node written;

  private PublishedSection(@Nullable Node written) {
    this.written = written;
  }

  /** Takes the section as it is written, with every scalar still text; null if there is none. */
  static PublishedSection read(@Nullable Node written, Sweep sweep, Problems problems) {
    return new PublishedSection(written);
  }

  /** What the resolved scenario holds under this key. */
  Optional<Object> tree() {
    return Optional.ofNullable(written).map(Node::plain);
  }
}
