package org.contend.hardware.statistics.experiment;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.contend.core.access.CustomAccess;
import org.contend.core.access.StrideAccess;
import org.contend.core.part.Limits;
import org.contend.core.policy.CustomArbiter;
import org.contend.core.policy.CustomResubmission;
import org.contend.core.run.RunSettings;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.machine.access.AddressPeriod;
import org.contend.hardware.machine.arbiter.Arbiters;
import org.contend.hardware.machine.engine.Blueprint;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.wiring.Floorplan;
import org.contend.hardware.random.Purpose;
import org.contend.hardware.random.Streams;
import org.contend.hardware.statistics.estimate.ExactMetrics;
import org.contend.hardware.statistics.estimate.RareEvents;
import org.contend.hardware.statistics.estimate.RunSummary;
import org.contend.hardware.statistics.measure.Control;
import org.contend.hardware.statistics.measure.CopyTallies;
import org.contend.hardware.statistics.measure.QueueSampler;
import org.contend.hardware.statistics.measure.Tally;
import org.contend.hardware.statistics.measure.TargetOdds;
import org.contend.hardware.statistics.measure.WindowRecorder;

/**
 * What every kind of run works with.
 *
 * @param blueprint builds the engines
 * @param settings the user's
 * @param workers run the replications
 * @param odds of the modules that requests draw
 * @param rare what the description says about rare events
 */
public record RunContext(
    Blueprint blueprint,
    RunSettings settings,
    ReplicationThreads workers,
    RareEvents rare,
    TargetOdds odds) {
  /** The state of about this many requests or modules stays within a core's nearest caches. */
  private static final int CACHED_UNITS = 1024;

  private static final int MOST_UNITS = 1 << 14;

  /** An upper estimate of an engine's and its recorder's bytes for each request and each module. */
  private static final int BYTES_A_UNIT = 156;

  /** The context for a run of this system. */
  public static RunContext of(
      Multiprocessor system, RunSettings settings, ReplicationThreads workers) {
    Blueprint blueprint = new Blueprint(system);
    return new RunContext(
        blueprint,
        settings,
        workers,
        new RareEvents(blueprint.plan()),
        new TargetOdds(blueprint.plan()));
  }

  Tally newTally() {
    return new Tally(plan(), settings.perUnit());
  }

  /** Starts to measure an engine into a tally, without the controls that depend on the load. */
  WindowRecorder record(Engine engine, CopyTallies tallies) {
    return record(engine, tallies, false);
  }

  private WindowRecorder record(Engine engine, CopyTallies tallies, boolean withLoadControls) {
    return new WindowRecorder(
        engine, blueprint.service(), Optional.of(odds).filter(known -> withLoadControls), tallies);
  }

  /**
   * Measures the next {@code length} of an engine whose copies each make about {@code rate}
   * requests a cycle.
   */
  void measure(Engine engine, double length, double rate, Streams streams, CopyTallies tallies) {
    measure(engine, length, rate, streams, tallies, false, 0);
  }

  /**
   * The same, with or without the load's controls, and with the looks at the queues that are
   * wanted.
   */
  void measure(
      Engine engine,
      double length,
      double rate,
      Streams streams,
      CopyTallies tallies,
      boolean withLoadControls,
      double looks) {
    WindowRecorder recorder = record(engine, tallies, withLoadControls);
    new QueueSampler(engine, tallies, streams.of(Purpose.OBSERVATION)).runFor(length, rate, looks);
    recorder.close();
  }

  /** The controls whose expectation is 0 in this run. */
  private Set<Control> controls() {
    Set<Control> controls =
        settings.controls() ? EnumSet.allOf(Control.class) : EnumSet.noneOf(Control.class);
    // A warm-up that the user gave may leave a start-up, and starved requests grow ever older.
    if (settings.warmup().isPresent()) {
      controls.removeAll(Control.CHANGES);
    } else if (Arbiters.mayStarve(system())) {
      controls.remove(Control.AGE_CHANGE);
    }
    controls.removeIf(control -> !control.holdsFor(blueprint));
    return controls;
  }

  RunSummary summarize(List<Tally> tallies) {
    return summarize(tallies, ExactMetrics.of(blueprint));
  }

  RunSummary summarize(List<Tally> tallies, ExactMetrics exact) {
    return new RunSummary(
        plan(), List.copyOf(tallies), settings.confidence(), rare, exact, controls(), false);
  }

  /** A time as the clock can have it, rounded up. */
  double onTheClock(double time) {
    return system().isClocked() ? Math.ceil(time) : time;
  }

  Floorplan plan() {
    return blueprint.plan();
  }

  Multiprocessor system() {
    return blueprint.system();
  }

  /** The most copies that fit the nearest caches, a power of two. */
  int cachedCopies() {
    return copiesWithin(CACHED_UNITS);
  }

  /** The most copies worth running side by side, however idle the system is. */
  int mostCopies() {
    return copiesWithin(MOST_UNITS);
  }

  /** Whether a stride walks through a mapping that never repeats. */
  boolean hashesStrides() {
    return AddressPeriod.of(system()).isEmpty()
        && system().processorGroups().stream()
            .anyMatch(
                group ->
                    group.access() instanceof StrideAccess stride
                        && stride.bytes() > 0
                        && stride.length().isEmpty());
  }

  /** Whether addresses or plug-ins may hold a change in store that no queue gives away. */
  boolean hasHiddenState() {
    return system().resubmission() instanceof CustomResubmission
        || Arbiters.of(system()).anyMatch(CustomArbiter.class::isInstance)
        || system().processorGroups().stream()
            .map(ProcessorGroup::access)
            .anyMatch(access -> access.usesAddresses() || access instanceof CustomAccess);
  }

  /** Whether one copy is all that fits the nearest caches. */
  boolean isLarge() {
    return plan().requests() >= CACHED_UNITS;
  }

  private boolean replaysTraces() {
    return system().processorGroups().stream().anyMatch(ProcessorGroup::replays);
  }

  private int copiesWithin(int allowedUnits) {
    // Events never coincide without a clock, and each copy of a trace would need its own reader.
    boolean alone = !system().isClocked() || replaysTraces();
    double fitting =
        Math.min(
            (double) allowedUnits / units(),
            Limits.OPEN_REQUESTS / (double) system().mostInFlight());
    return alone ? 1 : Integer.highestOneBit(Math.max(1, (int) fitting));
  }

  private int units() {
    return Math.max(plan().requests(), (plan().modules() + plan().links()) / 4);
  }

  /** Runs the tasks, each with an engine of its own, as many at once as the heap can hold. */
  void inParallel(int count, IntConsumer task) {
    long bytes = (long) BYTES_A_UNIT * (plan().requests() + plan().modules() + plan().links() / 4);
    long fitting = Runtime.getRuntime().maxMemory() / 3 * 2 / bytes;
    workers.run(count, (int) Math.max(1, Math.min(count, fitting)), task);
  }
}
