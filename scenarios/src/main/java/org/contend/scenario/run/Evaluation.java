package org.contend.scenario.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import org.contend.core.run.RunSettings;
import org.contend.hardware.Simulator;
import org.contend.scenario.Point;
import org.contend.scenario.Scenario;
import org.contend.scenario.results.PackedPoint;
import org.contend.scenario.results.PointList;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;

/** One scenario being run: decides where each point's result comes from, and where it goes. */
public final class Evaluation {

  private final Scenario scenario;
  private final Runner runner;
  private final PointEvaluator evaluator;
  private final ProgressMeter meter;

  Evaluation(Scenario scenario, Runner runner) {
    this.scenario = scenario;
    this.runner = runner;
    this.evaluator = new PointEvaluator(scenario);
    this.meter = new ProgressMeter(scenario.points().size(), runner.listener);
  }

  /** One point under run settings of the caller's choice, from the store if it is there. */
  public PointResult point(int index, RunSettings settings) {
    Point point = scenario.points().get(index);
    Optional<PackedPoint> stored = stored(point, settings);
    PackedPoint packed =
        stored.orElseGet(() -> keep(point, settings, evaluateAlone(point, settings)));
    meter.finish(index, stored.isPresent());
    return packed.unpack().withVariables(point.variables());
  }

  /** What the models alone say of one point. */
  public PointResult predict(int index) {
    Point point = scenario.points().get(index);
    return PackedPoint.of(evaluator.solve(point)).unpack().withVariables(point.variables());
  }

  /** One point as a {@link Cluster} hands it back. */
  public PackedPoint compute(int index) {
    Point point = scenario.points().get(index);
    return PackedPoint.of(evaluateAlone(point, point.run()));
  }

  Results all() {
    evaluator.check();
    PointList results = new PointList();
    List<Integer> missing = reuseStored(results);
    if (runner.cluster.isEmpty()) {
      computeHere(missing, results);
    } else if (!missing.isEmpty()) {
      computeOn(runner.cluster.get(), missing, results);
    }
    PairedDifferences.add(scenario, results, runner.threads);
    Results all = scenario.resultsOf(results);
    return scenario.judge(results).map(all::withPublished).orElse(all);
  }

  /** Fills in the points that the store has, and returns the others. */
  private List<Integer> reuseStored(PointList results) {
    List<Integer> missing = new ArrayList<>();
    for (int index = 0; index < scenario.points().size(); index++) {
      Point point = scenario.points().get(index);
      Optional<PackedPoint> stored =
          runner.store.isEmpty() ? Optional.empty() : stored(point, point.run());
      if (stored.isPresent()) {
        results.put(index, point.variables(), stored.get());
        meter.finish(index, true);
      } else {
        missing.add(index);
      }
    }
    return missing;
  }

  private void computeHere(List<Integer> points, PointList results) {
    Set<Integer> crowdedOut = new ConcurrentSkipListSet<>();
    PointScheduler.forEach(
        points,
        runner.threads,
        (index, simulator) -> {
          Point point = scenario.points().get(index);
          PointResult result = evaluate(point, point.run(), simulator);
          if (wasCrowdedOut(result)) {
            crowdedOut.add(index);
          } else {
            finish(point, keep(point, point.run(), result), results);
          }
        });
    for (int index : crowdedOut) {
      Point point = scenario.points().get(index);
      PointResult result = evaluate(point, point.run(), Simulator.onCallingThread());
      finish(point, keep(point, point.run(), result), results);
    }
  }

  private void computeOn(Cluster cluster, List<Integer> points, PointList results) {
    // Tasks share an executor's heap, as threads do here.
    Set<Integer> crowdedOut = new TreeSet<>();
    cluster.compute(
        scenario,
        runner.simulates,
        points,
        (index, packed) -> {
          Point point = scenario.points().get(index);
          PointResult result = packed.unpack();
          if (points.size() > 1 && ranOutOfMemory(result)) {
            crowdedOut.add(index);
          } else {
            finish(point, keep(point, point.run(), result), results);
          }
        });
    crowdedOut.forEach(index -> computeOn(cluster, List.of(index), results));
  }

  private PointResult evaluateAlone(Point point, RunSettings settings) {
    PointResult result =
        PointScheduler.forOne(runner.threads, simulator -> evaluate(point, settings, simulator));
    return wasCrowdedOut(result) ? evaluate(point, settings, Simulator.onCallingThread()) : result;
  }

  private PointResult evaluate(Point point, RunSettings settings, Simulator simulator) {
    return runner.simulates
        ? evaluator.simulateAndSolve(
            point, settings, simulator.withProgress(share -> meter.advance(point.index(), share)))
        : evaluator.solve(point);
  }

  /** Whether memory ran out while other threads shared it, so that it may suffice for one. */
  private boolean wasCrowdedOut(PointResult result) {
    return runner.threads > 1 && ranOutOfMemory(result);
  }

  private static boolean ranOutOfMemory(PointResult result) {
    return result.error().filter(FailureMessages::isOutOfMemory).isPresent();
  }

  private Optional<PackedPoint> stored(Point point, RunSettings settings) {
    return runner.store.flatMap(
        store -> store.find(evaluator.key(point, settings, runner.simulates)));
  }

  /** A failure is not stored: its cause may be gone by the next run. */
  private PackedPoint keep(Point point, RunSettings settings, PointResult result) {
    PackedPoint packed = PackedPoint.of(result);
    if (result.error().isEmpty()) {
      runner.store.ifPresent(
          store -> store.keep(evaluator.key(point, settings, runner.simulates), packed));
    }
    return packed;
  }

  private void finish(Point point, PackedPoint packed, PointList results) {
    results.put(point.index(), point.variables(), packed);
    meter.finish(point.index(), false);
  }
}
