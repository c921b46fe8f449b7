package org.contend.hardware.machine.access;

import java.util.Arrays;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.hardware.machine.clock.Agenda;
import org.contend.hardware.random.Generator;
import org.jspecify.annotations.Nullable;

/** Replays a group's traces, and times the same requests on a memory without conflicts. */
public final class TracePlayer implements Targets, AutoCloseable {
  private final GroupMembers members;
  private final boolean loops;
  private final TracePosition[] playbacks;
  private int inFirstPass;

  TracePlayer(TraceAccess access, GroupMembers members) {
    this.members = members;
    loops = access.end() == TraceAccess.End.LOOP;
    playbacks = new TracePosition[members.count()];
    Arrays.setAll(
        playbacks, member -> new TracePosition(access.traceOf(members.layout().numberOf(member))));
    inFirstPass = playbacks.length;
  }

  /** Reads the processor's next request; false once its trace is over for good. */
  public boolean advance(double now, int processor) {
    TracePosition playback = playbackOf(processor);
    if (playback.cursor().next()) {
      return true;
    }
    if (playback.firstEnd == Agenda.NEVER) {
      playback.firstEnd = now;
      inFirstPass--;
    }
    playback.close();
    playback.passStart = now;
    return loops && playback.cursor().next();
  }

  /** Whether the processor's trace says how long to think. */
  public boolean isTimed(int processor) {
    return playbackOf(processor).timed;
  }

  /** The delay before the request just read; {@code drawn} is the think time of an untimed one. */
  public double delay(double now, int processor, double drawn) {
    TracePosition playback = playbackOf(processor);
    double think = playback.timed ? (double) playback.cursor().think() : drawn;
    double earliest = playback.passStart + (double) playback.cursor().earliest();
    playback.unhindered = Math.max(playback.unhindered + think, earliest);
    return Math.max(think, earliest - now);
  }

  @Override
  public int next(int processor, Generator random) {
    return members.moduleOf(playbackOf(processor).cursor().address());
  }

  @Override
  public boolean remembersGrants() {
    return true;
  }

  @Override
  public void granted(int processor, int module, double service) {
    playbackOf(processor).unhindered += service;
  }

  public boolean loops() {
    return loops;
  }

  /** Whether every processor has been through its trace once. */
  public boolean hasPlayedAll() {
    return inFirstPass == 0;
  }

  /** Shows each processor that has stopped to the visitor. */
  public void forEachStopped(EndVisitor visitor) {
    for (int member = 0; member < playbacks.length; member++) {
      TracePosition playback = playbacks[member];
      if (!loops && playback.firstEnd != Agenda.NEVER) {
        visitor.visit(members.first() + member, playback.firstEnd, playback.unhindered);
      }
    }
  }

  @Override
  public void close() {
    Arrays.stream(playbacks).forEach(TracePosition::close);
  }

  private TracePosition playbackOf(int processor) {
    return playbacks[processor - members.first()];
  }

  /** Looks at a processor whose trace is over. */
  @FunctionalInterface
  public interface EndVisitor {
    /** It ended at {@code end}, and without conflicts would have at {@code unhindered}. */
    void visit(int processor, double end, double unhindered);
  }

  private static final class TracePosition {
    private final Trace trace;
    private final boolean timed;
    private Trace.@Nullable Cursor open;
    private double passStart;
    private double firstEnd = Agenda.NEVER;
    private double unhindered;

    TracePosition(Trace trace) {
      this.trace = trace;
      this.timed = trace.isTimed();
    }

    Trace.Cursor cursor() {
      if (open == null) {
        open = trace.open();
      }
      return open;
    }

    void close() {
      if (open != null) {
        open.close();
        open = null;
      }
    }
  }
}
