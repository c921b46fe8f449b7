package org.contend.cli.recovery;

import java.util.concurrent.Semaphore;
import java.util.random.RandomGenerator;
import org.contend.core.access.CustomAccess;

/** A plug-in that picks modules uniformly, unless told to hang or to throw on five of them. */
public final class UnreliableAccess implements CustomAccess {

  private final String fault = System.getProperty("fault", "");

  @Override
  public String label() {
    return "unreliable";
  }

  @Override
  public int choose(int processor, int last, int modules, RandomGenerator random) {
    if (modules == 5 && fault.equals("throw")) {
      throw new IllegalStateException("five is too many");
    }
    if (modules == 5 && fault.equals("hang")) {
      System.err.println("hanging");
      new Semaphore(0).acquireUninterruptibly();
    }
    return random.nextInt(modules);
  }
}
