package org.contend.hardware.machine.interconnect;

import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.StateVector;

/** The paths between processors and modules. */
public interface Fabric {
  /** A crossbar has a path to every module, so it admits them all. */
  Fabric CROSSBAR = new Fabric() {};

  /** Frees the paths that these finished requests held. */
  default void release(Batch finished) {}

  /** Takes the newly ready modules, and leaves in their place the modules that may start now. */
  default void admit(double now, Batch modules) {}

  /** Forgets the modules of these requests, which no longer wait. */
  default void evict(Batch blocked) {}

  /** Appends what its arbiter remembers. */
  default void describe(StateVector state) {}
}
