package org.contend.core.trace;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.contend.core.part.Named;

/** The form of a trace file's lines. */
public enum TraceFormat implements Named {
  /** Ramulator's CPU trace. The count is the think time, and a write-back is a second request. */
  RAMULATOR_CPU("<instructions before> <read address> [<write-back address>]"),
  /** Ramulator's memory trace, which has no timing. */
  RAMULATOR_MEMORY("<hex address> [R|W]"),
  /** Ramulator 2's load-store trace, which has no timing. */
  RAMULATOR_LOAD_STORE("LD|ST <address>"),
  /** DRAMsim3's trace. The cycle is the earliest time of issue. */
  DRAMSIM3("<hex address> <operation> <cycle>"),
  /** Valgrind's lackey. An I is a cycle of thinking, and an M is a load and then a store. */
  LACKEY("I|L|S|M <hex address>,<size>"),
  /** Dinero's din: 0 reads, 1 writes, 2 is a cycle of thinking, and 3 to 5 are no accesses. */
  DIN("<label 0 to 5> <hex address> [anything]");

  private final String form;

  TraceFormat(String form) {
    this.form = form;
  }

  /** The format whose {@link #label} is given. */
  public static Optional<TraceFormat> labelled(String label) {
    return Arrays.stream(values()).filter(format -> format.label().equals(label)).findFirst();
  }

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What a line looks like, for messages and lists. */
  public String form() {
    return form;
  }
}
