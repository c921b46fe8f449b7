package org.contend.core.access;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.contend.core.part.Limits;
import org.contend.core.part.Named;
import org.contend.core.part.Require;

/**
 * Replays recorded addresses. The traces are dealt to the group's processors in turn.
 *
 * @param ticksPerCycle how many units of the time stamps make a cycle
 */
public record TraceAccess(List<Trace> traces, End end, OptionalDouble ticksPerCycle)
    implements AccessPattern {
  /** What a processor does at the end of its trace. */
  public enum End implements Named {
    /** It stops; the run has no warm-up and reports its completion time. */
    STOP,
    /** It starts again, so that a steady state can be measured. */
    LOOP;

    @Override
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public TraceAccess {
    traces = List.copyOf(traces);
    Require.that(!traces.isEmpty(), "files", "needs at least one trace file");
    Trace first = traces.get(0);
    for (Trace trace : traces) {
      Require.that(
          trace.isStamped() == first.isStamped(),
          "files",
          "only one of %s and %s has time stamps, so they are replayed by different rules: give each a processor group of its own"
              .formatted(first.name(), trace.name()));
      Require.that(
          trace.pace() != Trace.Pace.TICKS || ticksPerCycle.isPresent(),
          "ticks_per_cycle",
          "the times in %s are not cycles: set ticks_per_cycle to how many of their units make a cycle, such as 500 for picoseconds at 2 GHz"
              .formatted(trace.name()));
    }
    Require.positive("ticks_per_cycle", ticksPerCycle.orElse(1), Limits.CYCLES);
    Require.that(
        ticksPerCycle.isEmpty() || first.isStamped(),
        "ticks_per_cycle",
        "converts time stamps, and " + first.name() + " has none");
  }

  /** Traces whose times, if they have any, are cycles. */
  public TraceAccess(List<Trace> traces, End end) {
    this(traces, end, OptionalDouble.empty());
  }

  /** The trace of the group's {@code index}-th processor. */
  public Trace traceOf(int index) {
    return traces.get(index % traces.size());
  }

  /** Whether the traces have time stamps. */
  public boolean isStamped() {
    return traces.get(0).isStamped();
  }

  @Override
  public String label() {
    return "trace";
  }
}
