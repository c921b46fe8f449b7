package org.contend.hardware.machine.engine;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import org.contend.hardware.machine.access.TracePlayer;
import org.contend.hardware.machine.interconnect.Fabric;
import org.contend.hardware.machine.memory.MemoryModules;
import org.contend.hardware.machine.memory.Replies;
import org.contend.hardware.machine.processor.Processors;
import org.contend.hardware.machine.resubmission.Retries;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.EngineObserver;
import org.jspecify.annotations.Nullable;

/**
 * Steps a machine from each moment at which something is due to the next. Under clocked timing
 * those moments are cycles, and under asynchronous timing they are events; the step is the same.
 */
public final class Engine implements AutoCloseable {
  /** How much work may pass between two looks at the thread's interrupt flag. */
  private static final int STEPS_AND_GRANTS_A_SLICE = 1 << 14;

  private final Machine machine;
  private final Processors processors;
  private final MemoryModules memories;
  private final @Nullable Replies replies;
  private final Fabric fabric;
  private final Retries retries;
  private final boolean endsWithTraces;

  private final Batch finished;
  private final Batch requests;
  private final Batch starting;

  /** Issue the requests of the copies that start full in the next step. */
  private final Queue<Runnable> filling = new ArrayDeque<>();

  private EngineObserver observer = EngineObserver.NONE;
  private double next;
  private double reached;
  private long issues;
  private long grants;
  private long completions;

  Engine(Machine machine) {
    this.machine = machine;
    processors = machine.processors();
    memories = machine.memories();
    replies = machine.replies().orElse(null);
    fabric = machine.fabric();
    retries = machine.retries();
    CopyLayout layout = machine.layout();
    endsWithTraces = layout.system().runsToCompletion();
    finished = layout.newBatchOfServed();
    requests = layout.newBatch();
    starting = layout.newBatchOfServed();
  }

  /** Starts these processors on a think time, at the time that the engine has been run up to. */
  void powerOn(int[] ids) {
    processors.powerOn(reached, ids);
    next = earlier(next, reached);
  }

  /** The same, but each begins by issuing so many times at once. */
  void powerOnFull(int[] ids, IntUnaryOperator depthOf) {
    filling.add(() -> issues += processors.fill(reached, ids, depthOf, requests));
    next = earlier(next, reached);
  }

  private void step(double now) {
    retries.resubmit(now, requests, observer);
    finishServices(now);
    receiveReplies(now);
    issueRequests(now);
    if (requests.size > 0) {
      memories.enqueue(requests, starting);
    }
    fabric.admit(now, starting);
    startServices(now);
    retries.noteBlocked(now, requests, starting);
    requests.size = 0;
    starting.size = 0;
  }

  private void finishServices(double now) {
    if (memories.nextDue() <= now) {
      memories.finish(now, finished, starting);
      fabric.release(finished);
      observer.finished(now, finished, starting);
      completions += finished.size;
      if (replies == null) {
        processors.receive(now, finished, observer);
      } else {
        replies.send(now, finished);
      }
    }
  }

  private void receiveReplies(double now) {
    if (replies != null && replies.nextDue() <= now) {
      processors.receive(now, replies.receive(now), observer);
    }
  }

  private void issueRequests(double now) {
    processors.returnPorts(now, observer);
    while (!filling.isEmpty()) {
      filling.remove().run();
    }
    for (boolean due = processors.nextDue() <= now; due; due = processors.goOn(now, observer)) {
      int from = requests.size;
      processors.issue(now, requests);
      observer.issued(now, requests, from);
      issues += requests.size - from;
    }
  }

  private void startServices(double now) {
    if (starting.size > 0) {
      double[] services = memories.start(now, starting);
      if (replies != null) {
        replies.plan(starting);
      }
      processors.confirm(now, starting, services);
      observer.granted(now, starting, services);
      grants += starting.size;
    }
  }

  /** Runs every step before {@code time}, or up to the end of the traces. */
  public void runUntil(double time) {
    runUntil(time, Long.MAX_VALUE);
  }

  /** The same, but stops early once {@link #grants} reaches the limit; false if it stopped. */
  public boolean runUntil(double time, long grantLimit) {
    while (next < time) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the simulation was interrupted");
      }
      if (grants >= grantLimit || isOver()) {
        return false;
      }
      runSlice(time, grantLimit);
    }
    if (!isOver()) {
      reached = Math.max(reached, time);
    }
    return !isOver();
  }

  private void runSlice(double time, long grantLimit) {
    long stop = Math.min(grantLimit, grants + STEPS_AND_GRANTS_A_SLICE);
    while (next < time && grants < stop-- && !isOver()) {
      reached = next;
      step(reached);
      next = nextDue();
    }
  }

  private double nextDue() {
    double due =
        earlier(
            earlier(processors.nextDue(), memories.nextDue()),
            earlier(retries.nextDue(), fabric.nextDue()));
    return replies == null ? due : earlier(due, replies.nextDue());
  }

  private static double earlier(double first, double second) {
    return first < second ? first : second;
  }

  /** Whether the traces that end the run have all been played, and have had their replies. */
  public boolean isOver() {
    return endsWithTraces && next > machine.traffic().ends().last();
  }

  /** Shows all further steps to this observer, in place of the one before. */
  public void observe(EngineObserver observer) {
    this.observer = observer;
  }

  public Machine machine() {
    return machine;
  }

  /** How far the engine has run: the time asked for or, if it stopped early, its last step. */
  public double time() {
    return reached;
  }

  /** When the next step is due. */
  public double nextStep() {
    return next;
  }

  /** New requests so far, in all copies. */
  public long issues() {
    return issues;
  }

  /** Services started so far, in all copies. */
  public long grants() {
    return grants;
  }

  /** Services ended so far, in all copies. */
  public long completions() {
    return completions;
  }

  @Override
  public void close() {
    machine.traffic().players().forEach(TracePlayer::close);
  }
}
