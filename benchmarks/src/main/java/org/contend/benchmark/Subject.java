package org.contend.benchmark;

import java.util.concurrent.Callable;

/**
 * Something to measure: one program on one workload.
 *
 * @param repeated whether it runs in every round; a long one runs only in the first
 */
record Subject(String name, String unit, boolean repeated, Callable<Reading> run) {
  /** Thrown by a run whose program is not installed. */
  static final class NotInstalledException extends Exception {
    private static final long serialVersionUID = 1;

    NotInstalledException(String needs) {
      super("needs " + needs);
    }
  }

  static Subject perRequest(String name, Callable<Reading> run) {
    return new Subject(name, "ns/request", true, run);
  }
}
