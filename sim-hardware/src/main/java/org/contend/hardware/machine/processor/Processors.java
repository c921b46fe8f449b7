package org.contend.hardware.machine.processor;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.machine.clock.Agenda;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.EngineObserver;
import org.contend.hardware.machine.wiring.Floorplan;
import org.contend.hardware.machine.wiring.RequestHistory;
import org.contend.hardware.machine.wiring.StateVector;
import org.jspecify.annotations.Nullable;

/**
 * All the processors. Each thinks, issues its requests, and is stalled until it may think again.
 */
public final class Processors {
  /**
   * A processor that starts full has at most so many requests. A backlog that never drains shows at
   * this depth as well as at any, and a deeper one would only lengthen the warm-up.
   */
  private static final int DEEPEST_FILL = 32;

  private static final int MOST_FILLED = 1 << 20;

  private final CopyLayout layout;
  private final RequestHistory history;
  private final TrafficSource traffic;
  private final Agenda thinking;
  private final @Nullable Forks forks;
  private final @Nullable RequestWindows windows;

  /** Those that woke with nothing to ask for; null without caches. */
  private final @Nullable Batch hitting;

  private long discards;

  public Processors(CopyLayout layout, RequestHistory history, TrafficSource traffic) {
    this.layout = layout;
    this.history = history;
    this.traffic = traffic;
    hitting = layout.system().hasCaches() ? new Batch(layout.processors()) : null;
    thinking = traffic.newAgenda();
    forks = layout.plan().hasForks() ? new Forks(layout, traffic) : null;
    windows = layout.plan().hasWindows() ? new RequestWindows(layout, history) : null;
  }

  /** Starts these processors on a fresh think time. */
  public void powerOn(double now, int[] ids) {
    think(now, ids, ids.length);
  }

  /** Starts each by issuing so many times at once, and returns how many requests it appends. */
  public int fill(double now, int[] ids, IntUnaryOperator depthOf, Batch requests) {
    int before = requests.size;
    Floorplan plan = layout.plan();
    int[] filled = IntStream.of(ids).filter(this::canStartFull).toArray();
    powerOn(now, IntStream.of(ids).filter(id -> !canStartFull(id)).toArray());
    int deepest = Math.min(DEEPEST_FILL, MOST_FILLED / (plan.requests() << layout.copyBits()));
    for (int depth = 0; depth < Math.max(1, deepest); depth++) {
      int from = requests.size;
      for (int id : filled) {
        // A think time is drawn and not spent, because the next address comes with it.
        if (depth < depthOf.applyAsInt(id)
            && traffic.thinkTimes(now, new int[] {id}, 1)[0] != Agenda.NEVER) {
          requests.add(id, 0);
        }
      }
      if (requests.size == from) {
        break;
      }
      send(now, requests, from);
    }
    return requests.size - before;
  }

  /** Time stamps leave no choice of when to issue, and a cache may have nothing to ask for. */
  private boolean canStartFull(int processor) {
    ProcessorGroup group = layout.system().processorGroups().get(layout.groupOfRequest(processor));
    return !group.isStamped() && group.cache().isEmpty();
  }

  /** These requests have their replies, which may let their processors think again. */
  public void receive(double now, Batch replied, EngineObserver observer) {
    Batch slots = replied;
    if (forks != null) {
      slots = forks.join(replied);
      observer.joined(now, slots);
    }
    resume(now, windows == null ? slots : windows.close(slots), observer);
  }

  /** These requests are thrown away, which frees their slots and ports. */
  public void discard(double now, Batch dropped, EngineObserver observer) {
    discards += dropped.size;
    if (windows != null) {
      windows.letGo(dropped);
    }
    resume(now, windows == null ? dropped : windows.close(dropped), observer);
  }

  /**
   * Lets the processors think again that were stalled only by their ports. Called in every step.
   */
  public void returnPorts(double now, EngineObserver observer) {
    if (windows != null) {
      resume(now, windows.returnPorts(now), observer);
    }
  }

  /** How many requests have been thrown away. */
  public long discards() {
    return discards;
  }

  /** Appends the requests of the processors that have thought enough. */
  public void issue(double now, Batch requests) {
    int from = requests.size;
    requests.size = thinking.wake(now, requests.items, from);
    if (hitting != null) {
      letHitsThinkOn(now, requests, from, hitting);
    }
    send(now, requests, from);
  }

  private void letHitsThinkOn(double now, Batch woken, int from, Batch hits) {
    int end = woken.size;
    woken.size = from;
    hits.size = 0;
    for (int i = from; i < end; i++) {
      int processor = woken.items[i];
      (traffic.arrive(processor) ? woken : hits).add(processor, 0);
    }
    think(now, hits.items, hits.size);
  }

  /**
   * Lets the processors go on whose time stamps allow further requests in this step, and returns
   * whether any are due.
   */
  public boolean goOn(double now, EngineObserver observer) {
    boolean kept = windows != null && windows.hasKeptPorts();
    if (windows != null && kept) {
      resume(now, windows.returnKeptPorts(), observer);
    }
    return (kept || hitting != null) && thinking.nextDue() <= now;
  }

  /** Turns the processors from position {@code from} on into their requests. */
  private void send(double now, Batch requests, int from) {
    if (windows != null) {
      windows.open(now, requests, from);
    }
    if (forks != null) {
      forks.split(requests, from);
    }
    if (windows != null) {
      windows.holdPorts(requests, from);
    }
    history.noteIssues(now, requests.items, from, requests.size);
    traffic.route(requests, from);
  }

  /** These requests have started. */
  public void confirm(double now, Batch grants, double[] services) {
    history.noteGrants(now, grants);
    traffic.confirm(now, grants, services, history.latency);
    if (windows != null) {
      windows.letGo(grants);
    }
  }

  /** When the next processor has thought enough, or gets its port back. */
  public double nextDue() {
    return windows == null ? thinking.nextDue() : Math.min(thinking.nextDue(), windows.nextDue());
  }

  /** What stalls the processors, where more than the one request in flight can. */
  public Optional<RequestWindows> windows() {
    return Optional.ofNullable(windows);
  }

  /** Shows each thinking processor, with the time at which it will issue. */
  public void forEachThinking(Agenda.Visitor visitor) {
    thinking.forEach(visitor);
  }

  /** Appends how much longer each processor thinks, and where it stands in its addresses. */
  public void describe(double now, StateVector state) {
    double[] thinkingLeft = new double[layout.processors()];
    forEachThinking((processor, due) -> thinkingLeft[processor] = due - now);
    state.addAll(thinkingLeft);
    traffic.describe(now, state);
    if (windows != null) {
      windows.describe(state);
    }
  }

  private void resume(double now, Batch free, EngineObserver observer) {
    observer.resumed(now, free);
    think(now, free.items, free.size);
  }

  private void think(double now, int[] processors, int count) {
    thinking.schedule(now, processors, traffic.thinkTimes(now, processors, count), count);
  }
}
