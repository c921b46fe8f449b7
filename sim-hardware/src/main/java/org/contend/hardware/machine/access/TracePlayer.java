package org.contend.hardware.machine.access;

import java.util.Arrays;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.core.system.RecordedTime;
import org.contend.core.system.RequestStream;
import org.contend.hardware.machine.clock.Agenda;
import org.contend.hardware.machine.wiring.StateVector;
import org.contend.hardware.random.Generator;
import org.jspecify.annotations.Nullable;

/** Replays a group's traces. Each processor plans its next step as it starts to think. */
public final class TracePlayer implements Targets, AutoCloseable {
  private final GroupMembers members;
  private final boolean loops;
  private final boolean stamped;
  private final RecordedTime time;

  /** After so long, a recording with time stamps repeats as a whole. */
  private final double recordingLength;

  private final Replay[] replays;
  private int inFirstPass;

  /** Draws the think time of a trace that has none of its own. */
  @FunctionalInterface
  public interface ThinkTimes {
    /** That of a processor which is about to ask this module. */
    double draw(int processor, int module);
  }

  TracePlayer(ProcessorGroup group, TraceAccess access, GroupMembers members) {
    this.members = members;
    Multiprocessor system = members.layout().system();
    loops = access.end() == TraceAccess.End.LOOP;
    stamped = access.isStamped();
    time = RecordedTime.of(access, system.processorGroups(), system.isClocked());
    recordingLength =
        stamped ? RecordedTime.length(system.processorGroups(), system.isClocked()) : 0;
    replays = new Replay[members.count()];
    Arrays.setAll(
        replays,
        member ->
            new Replay(
                access.traceOf(members.layout().numberOf(member)),
                new RequestStream(system, group)));
    inFirstPass = replays.length;
  }

  /** Plans the processor's next step, and returns the delay before it; never after the last. */
  public double plan(double now, int processor, ThinkTimes drawn, TraceEnds ends) {
    Replay replay = replayOf(processor);
    RequestStream step = replay.stream;
    if (!advance(replay)) {
      ends.stop(now, processor);
      return Agenda.NEVER;
    }
    double think =
        replay.timed || step.accesses() == 0
            ? step.think()
            : drawn.draw(processor, members.moduleOf(step.address(0)));
    double earliest = stamped ? replay.passes * recordingLength + time.at(step.stamp()) : 0;
    replay.sent = 0;
    ends.plan(processor, think, earliest, step.requests());
    double delay = Math.max(think, earliest - now);
    if (replay.taken == replay.length && !step.hasFollowers()) {
      ends.planNoMore(processor, now + delay);
    }
    return delay;
  }

  /** Takes the next step, or returns false once the trace is over for good. */
  private boolean advance(Replay replay) {
    replay.position++;
    boolean more = replay.stream.next(replay.cursor());
    if (!more) {
      inFirstPass -= replay.passes++ == 0 ? 1 : 0;
      replay.close();
      replay.position = 1;
      more = loops && replay.stream.next(replay.cursor());
    }
    replay.taken += replay.stream.accesses();
    return more;
  }

  @Override
  public int merge(int processor, int parts) {
    return replayOf(processor).stream.requests();
  }

  @Override
  public int next(int processor, Generator random) {
    Replay replay = replayOf(processor);
    return members.moduleOf(replay.stream.address(replay.sent++));
  }

  /** A time-stamped recording stays where it is, since its processors must keep in step. */
  @Override
  public void scatter(int processor, Generator random) {
    Replay replay = replayOf(processor);
    double skipped =
        stamped || !loops ? 0 : Math.floor(random.nextDouble() * (double) replay.length);
    while (replay.taken < skipped) {
      advance(replay);
    }
  }

  @Override
  public void describe(double now, StateVector state) {
    for (Replay replay : replays) {
      state.add((double) replay.position);
      state.add(stamped ? now - replay.passes * recordingLength : 0);
    }
  }

  public boolean loops() {
    return loops;
  }

  /** Whether every processor has been through its trace once. */
  public boolean hasPlayedAll() {
    return inFirstPass == 0;
  }

  @Override
  public void close() {
    Arrays.stream(replays).forEach(Replay::close);
  }

  private Replay replayOf(int processor) {
    return replays[processor - members.first()];
  }

  private static final class Replay {
    private final Trace trace;
    private final boolean timed;
    private final RequestStream stream;
    private Trace.@Nullable Cursor open;
    private double passes;

    /** The accesses of one pass, and those taken in all. */
    private final long length;

    private long taken;

    /** The steps of this pass so far, and how many requests of the latest have been sent. */
    private long position;

    private int sent;

    Replay(Trace trace, RequestStream stream) {
      this.trace = trace;
      this.timed = trace.isTimed();
      this.stream = stream;
      length = trace.outline().accesses();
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
