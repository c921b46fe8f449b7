package org.contend.hardware.machine.access;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.system.Cache;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.core.system.RecordedTime;
import org.contend.core.system.RequestStream;
import org.contend.hardware.machine.clock.Agenda;
import org.contend.hardware.machine.wiring.StateVector;
import org.contend.hardware.random.Generator;
import org.jspecify.annotations.Nullable;

/**
 * Replays a group's traces, or its strides if they pass through caches. Each processor plans its
 * next step as it starts to think. Cache hits only lengthen that think time.
 */
public final class TracePlayer implements Targets, AutoCloseable {
  /** After so many hits in a row a processor wakes with no request, since it may never have one. */
  private static final int MOST_HITS = 1024;

  private final GroupMembers members;
  private final boolean loops;
  private final boolean cached;
  private final @Nullable StrideTargets walk;
  private final @Nullable RecordedTime stamps;

  /** After so long, a recording with time stamps repeats as a whole. */
  private final double recordingLength;

  private final Replay[] replays;

  /** Draws the think time of a processor whose trace has none. */
  @FunctionalInterface
  public interface ThinkTimes {
    /** That before an access to this module. */
    double draw(int processor, int module);
  }

  /** Looks at one processor's cache. */
  @FunctionalInterface
  public interface CacheVisitor {
    /** It has had so many accesses, and so many of them missed. */
    void visit(int processor, long accesses, long misses);
  }

  TracePlayer(ProcessorGroup group, GroupMembers members) {
    this.members = members;
    Multiprocessor system = members.layout().system();
    List<ProcessorGroup> groups = system.processorGroups();
    loops = !group.stops();
    cached = group.cache().isPresent();
    walk =
        group.access() instanceof StrideAccess stride
            ? new StrideTargets(group, stride, members)
            : null;
    stamps =
        group.isStamped()
            ? RecordedTime.of((TraceAccess) group.access(), groups, system.isClocked())
            : null;
    recordingLength = stamps == null ? 0 : RecordedTime.length(groups, system.isClocked());
    replays = new Replay[members.count()];
    Arrays.setAll(replays, member -> replay(member, group, new RequestStream(system, group)));
  }

  private Replay replay(int member, ProcessorGroup group, RequestStream stream) {
    if (walk == null) {
      Trace trace = ((TraceAccess) group.access()).traceOf(members.layout().numberOf(member));
      return new Replay(trace::open, trace.isTimed(), trace.outline().accesses(), stream);
    }
    // Beyond twice the size of the cache, a walk's length makes no difference to the cache.
    StrideAccess stride = (StrideAccess) group.access();
    Cache cache = group.cache().orElseThrow();
    long filling =
        stride.bytes() == 0 ? 1 : 2 * cache.size() / Math.min(stride.bytes(), cache.line());
    Trace.Cursor addresses = walk.addressesOf(member);
    return new Replay(
        () -> addresses, false, Math.min(filling, stride.steps().orElse(filling)), stream);
  }

  /** Plans the processor's next step, and returns the delay before it; never after the last. */
  public double plan(double now, int processor, ThinkTimes drawn, TraceEnds ends) {
    Replay replay = replayOf(processor);
    RequestStream step = replay.stream;
    if (isOver(replay)) {
      replay.close();
      ends.stop(now, processor);
      return Agenda.NEVER;
    }
    double think = 0;
    double earliest = 0;
    int hits = 0;
    do {
      replay.advance();
      double own =
          replay.timed || step.accesses() == 0
              ? step.think()
              : drawn.draw(processor, members.moduleOf(step.firstAddress()));
      // A hit takes a cycle, unless time stamps say how long everything took.
      own += step.requests() == 0 && stamps == null ? 1 : 0;
      think += own;
      if (stamps != null) {
        earliest =
            Math.max(earliest + own, replay.passes * recordingLength + stamps.at(step.stamp()));
      }
    } while (step.requests() == 0 && !isOver(replay) && ++hits < MOST_HITS);
    replay.sent = 0;
    double delay = Math.max(think, earliest - now);
    ends.plan(processor, think, earliest, step.requests());
    if (isOver(replay)) {
      ends.planNoMore(processor, now + delay);
    }
    return delay;
  }

  /** The processor has come to the step that it planned. Returns whether that has requests. */
  public boolean arrive(int processor) {
    Replay replay = replayOf(processor);
    replay.accessesDone = replay.taken;
    replay.missesDone = replay.misses;
    return replay.stream.requests() > 0;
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

  /**
   * A time-stamped recording stays where it is, since its processors must keep in step. Any other
   * cache is filled on the way.
   */
  @Override
  public void skip(int processor, long addresses) {
    Replay replay = replayOf(processor);
    long skipped = cached ? replay.length : 0;
    if (walk == null) {
      skipped += addresses % Math.max(1, replay.length);
    } else {
      walk.skip(processor, addresses);
    }
    while (loops && stamps == null && replay.taken < skipped) {
      replay.advance();
    }
  }

  /**
   * What a cache holds at a place in a loop is the same in every pass from the second on, and which
   * of that is dirty from the third. So the place and the passes up to there stand for the cache.
   */
  @Override
  public void describe(double now, StateVector state) {
    for (Replay replay : replays) {
      state.add((double) (walk == null ? replay.taken % replay.length : 0));
      state.add(replay.stream.followers());
      state.add((double) (cached ? Math.min(replay.taken, 3 * replay.length) : 0));
      state.add(stamps == null ? 0 : now - replay.passes * recordingLength);
    }
    if (walk != null) {
      walk.describe(now, state);
    }
  }

  public boolean loops() {
    return loops;
  }

  /** Whether every processor has been through its addresses, and far enough to settle its cache. */
  public boolean hasPlayedAll() {
    return Arrays.stream(replays)
        .allMatch(
            replay -> replay.taken > (cached ? 2 * (replay.length + MOST_HITS) : replay.length));
  }

  /** Whether a line has had to leave any of the caches. */
  public boolean hasEvicted() {
    return Arrays.stream(replays).anyMatch(replay -> replay.stream.hasEvicted());
  }

  /** Shows what each cache has done so far, if there are any. */
  public void forEachCache(CacheVisitor visitor) {
    for (int member = 0; cached && member < replays.length; member++) {
      visitor.visit(
          members.first() + member, replays[member].accessesDone, replays[member].missesDone);
    }
  }

  @Override
  public void close() {
    Arrays.stream(replays).forEach(Replay::close);
  }

  private boolean isOver(Replay replay) {
    return !loops && replay.taken == replay.length && replay.stream.followers() == 0;
  }

  private Replay replayOf(int processor) {
    return replays[processor - members.first()];
  }

  /** Where one processor stands. A pass has {@code length} accesses. */
  private static final class Replay {
    private final Supplier<Trace.Cursor> source;
    private final boolean timed;
    private final long length;
    private final RequestStream stream;
    private Trace.@Nullable Cursor open;
    private double passes;

    // Up to the step that is planned, and up to the step that was last taken.
    private long taken;
    private long misses;
    private long accessesDone;
    private long missesDone;

    /** How many requests of the planned step have been sent. */
    private int sent;

    Replay(Supplier<Trace.Cursor> source, boolean timed, long length, RequestStream stream) {
      this.source = source;
      this.timed = timed;
      this.length = length;
      this.stream = stream;
    }

    /** Moves to the next step, which may be the first of another pass. */
    void advance() {
      if (open == null) {
        open = source.get();
      }
      if (!stream.next(open)) {
        open.close();
        open = source.get();
        passes++;
        stream.next(open);
      }
      taken += stream.accesses();
      misses += stream.misses();
    }

    void close() {
      if (open != null) {
        open.close();
        open = null;
      }
    }
  }
}
