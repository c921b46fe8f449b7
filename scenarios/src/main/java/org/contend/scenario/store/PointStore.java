package org.contend.scenario.store;

import java.util.Optional;
import org.contend.core.part.Internal;
import org.contend.scenario.results.PackedPoint;

/** Finished points, each under a text that holds all that decided it. Any thread may call. */
@Internal
public interface PointStore {

  Optional<PackedPoint> find(String key);

  /** Once this returns, the point outlives the process. */
  void keep(String key, PackedPoint point);
}
