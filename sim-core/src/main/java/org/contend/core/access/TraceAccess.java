package org.contend.core.access;

import java.util.List;
import java.util.Locale;
import org.contend.core.part.Named;
import org.contend.core.part.Require;

/** Replays recorded addresses. The traces are dealt to the group's processors in turn. */
public record TraceAccess(List<Trace> traces, End end) implements AccessPattern {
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
  }

  /** The trace of the group's {@code index}-th processor. */
  public Trace traceOf(int index) {
    return traces.get(index % traces.size());
  }

  @Override
  public String label() {
    return "trace";
  }
}
