package org.contend.hardware.machine.access;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.contend.core.access.Access;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.RecordedTime;
import org.contend.hardware.machine.clock.Agenda;
import org.contend.hardware.machine.wiring.StateVector;
import org.contend.hardware.random.Generator;
import org.jspecify.annotations.Nullable;

/** Replays a group's traces, and times the same requests on a memory without conflicts. */
public final class TracePlayer implements Targets, AutoCloseable {
  private final GroupMembers members;
  private final boolean loops;
  private final RecordedTime time;
  private final TraceReplay[] replays;
  private int inFirstPass;

  TracePlayer(TraceAccess access, int outstanding, GroupMembers members) {
    this.members = members;
    loops = access.end() == TraceAccess.End.LOOP;
    Multiprocessor system = members.layout().system();
    time = RecordedTime.of(access, system.processorGroups(), system.isClocked());
    replays = new TraceReplay[members.count()];
    Arrays.setAll(
        replays,
        member ->
            new TraceReplay(
                access.traceOf(members.layout().numberOf(member)),
                new UnhinderedRun(outstanding, members.layout().plan())));
    inFirstPass = replays.length;
  }

  /** Reads the processor's next request; false once its trace is over for good. */
  public boolean advance(double now, int processor) {
    TraceReplay replay = replayOf(processor);
    replay.position++;
    if (read(replay)) {
      return true;
    }
    if (replay.firstEnd == Agenda.NEVER) {
      replay.firstEnd = now;
      inFirstPass--;
    }
    replay.close();
    replay.passStart = now;
    replay.position = 1;
    return loops && read(replay);
  }

  private boolean read(TraceReplay replay) {
    if (!replay.cursor().next(replay.access)) {
      return false;
    }
    replay.module = members.moduleOf(replay.access.address);
    return true;
  }

  /** Whether the processor's trace says how long to think. */
  public boolean isTimed(int processor) {
    return replayOf(processor).timed;
  }

  /** The delay before the request just read; {@code drawn} is the think time of an untimed one. */
  public double delay(double now, int processor, double drawn) {
    TraceReplay replay = replayOf(processor);
    double think = replay.timed ? (double) replay.access.think : drawn;
    double earliest = replay.passStart + time.at(replay.access.stamp);

    if (!loops) {
      replay.unhindered.add(think, earliest, replay.module);
    }
    return Math.max(think, earliest - now);
  }

  @Override
  public int next(int processor, Generator random) {
    return replayOf(processor).module;
  }

  /** A time-stamped recording stays where it is, since its processors must keep in step. */
  @Override
  public void scatter(int processor, Generator random) {
    TraceReplay replay = replayOf(processor);
    long skipped =
        replay.trace.isStamped()
            ? 0
            : (long) (random.nextDouble() * (double) replay.trace.outline().accesses());
    while (replay.position < skipped && replay.cursor().next(replay.access)) {
      replay.position++;
    }
  }

  @Override
  public boolean remembersGrants() {
    return !loops;
  }

  @Override
  public void granted(int processor, int module, double toReply) {
    if (!loops) {
      replayOf(processor).unhindered.granted(module, toReply);
    }
  }

  @Override
  public void describe(double now, StateVector state) {
    for (TraceReplay replay : replays) {
      state.add((double) replay.position);
      state.add(replay.timed ? now - replay.passStart : 0);
    }
  }

  public boolean loops() {
    return loops;
  }

  /** Whether every processor has been through its trace once. */
  public boolean hasPlayedAll() {
    return inFirstPass == 0;
  }

  /** Whether this holds for each of its processors. */
  public boolean holdsForAll(IntPredicate condition) {
    return IntStream.range(members.first(), members.first() + members.count()).allMatch(condition);
  }

  /** Shows each processor that has stopped to the visitor. */
  public void forEachStopped(EndVisitor visitor) {
    for (int member = 0; member < replays.length; member++) {
      TraceReplay replay = replays[member];
      if (!loops && replay.firstEnd != Agenda.NEVER) {
        visitor.visit(members.first() + member, replay.firstEnd, replay.unhindered.end());
      }
    }
  }

  @Override
  public void close() {
    Arrays.stream(replays).forEach(TraceReplay::close);
  }

  private TraceReplay replayOf(int processor) {
    return replays[processor - members.first()];
  }

  /** Looks at a processor whose trace is over. */
  @FunctionalInterface
  public interface EndVisitor {
    /** It ended at {@code end}, and without conflicts would have at {@code unhindered}. */
    void visit(int processor, double end, double unhindered);
  }

  private static final class TraceReplay {
    private final Trace trace;
    private final Access access = new Access();
    private final boolean timed;
    private final UnhinderedRun unhindered;
    private Trace.@Nullable Cursor open;
    private long position;
    private double passStart;
    private double firstEnd = Agenda.NEVER;
    private int module;

    TraceReplay(Trace trace, UnhinderedRun unhindered) {
      this.unhindered = unhindered;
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
