package org.contend.hardware.machine.processor;

import java.util.stream.IntStream;
import org.contend.hardware.machine.clock.Agenda;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.EngineObserver;
import org.contend.hardware.machine.wiring.RequestHistory;
import org.contend.hardware.machine.wiring.StateVector;
import org.jspecify.annotations.Nullable;

/** All the processors. Each thinks, issues its requests, and waits for the last of them to end. */
public final class Processors {
  private final CopyLayout layout;
  private final RequestHistory history;
  private final TrafficSource traffic;
  private final Agenda thinking;
  private final @Nullable Forks forks;
  private long discards;

  public Processors(CopyLayout layout, RequestHistory history, TrafficSource traffic) {
    this.layout = layout;
    this.history = history;
    this.traffic = traffic;
    thinking = traffic.newAgenda();
    forks = layout.plan().hasForks() ? new Forks(layout) : null;
  }

  /** Starts every processor of a copy on a fresh think time. */
  public void powerOn(double now, int copy) {
    int count = layout.plan().processors();
    think(
        now, IntStream.range(0, count).map(number -> layout.beside(copy, number)).toArray(), count);
  }

  /** Lets the processors think again whose last open request is among those that ended. */
  public void resume(double now, Batch ended, EngineObserver observer) {
    Batch free = ended;
    if (forks != null) {
      free = forks.join(ended);
      observer.joined(now, free);
    }
    think(now, free.items, free.size);
  }

  /** Lets the processors of these requests, which are thrown away, think again. */
  public void discard(double now, Batch dropped, EngineObserver observer) {
    discards += dropped.size;
    resume(now, dropped, observer);
  }

  /** How many requests have been thrown away. */
  public long discards() {
    return discards;
  }

  /** Appends the requests of the processors that have thought enough. */
  public void issue(double now, Batch requests) {
    int from = requests.size;
    requests.size = thinking.wake(now, requests.items, from);

    if (forks != null) {
      forks.split(requests, from);
    }
    history.noteIssues(now, requests.items, from, requests.size);
    traffic.route(requests, from);
  }

  /** These requests have started. */
  public void confirm(double now, Batch grants, double[] services) {
    history.noteGrants(now, grants);
    traffic.confirm(grants, services);
  }

  /** When the next processor has thought enough. */
  public double nextDue() {
    return thinking.nextDue();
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
  }

  private void think(double now, int[] processors, int count) {
    thinking.schedule(now, processors, traffic.thinkTimes(now, processors, count), count);
  }
}
