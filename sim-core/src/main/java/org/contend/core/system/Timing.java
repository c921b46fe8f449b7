package org.contend.core.system;

import java.util.Locale;
import org.contend.core.part.Named;

/** Whether the system has a clock. */
public enum Timing implements Named {
  /** Times are whole cycles, and arbitration happens once a cycle. */
  CLOCKED,
  /** Times are real numbers, and a request starts the moment its module and a bus are free. */
  ASYNCHRONOUS;

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
