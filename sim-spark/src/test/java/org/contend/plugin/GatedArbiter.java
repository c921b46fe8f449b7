package org.contend.plugin;

import java.io.File;
import java.util.concurrent.locks.LockSupport;
import java.util.random.RandomGenerator;
import org.contend.core.policy.Contenders;
import org.contend.core.policy.CustomArbiter;

/** A plug-in that grants at random, and holds up its task while a given file exists. */
public final class GatedArbiter implements CustomArbiter {

  /** So many contenders come only with the sweep's larger points. */
  private static final int CROWD = 6;

  private volatile boolean passed;

  @Override
  public String label() {
    return "gated";
  }

  @Override
  public int choose(Contenders contenders, RandomGenerator random) {
    if (contenders.size() >= CROWD && !passed) {
      File gate = new File(System.getenv().getOrDefault("GATE", "no gate"));
      System.err.println("at the gate");
      while (gate.exists()) {
        LockSupport.parkNanos(20_000_000);
      }
      passed = true;
    }
    return random.nextInt(contenders.size());
  }
}
