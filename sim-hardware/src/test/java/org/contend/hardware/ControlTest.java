package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.contend.hardware.Systems.SIMULATOR;
import static org.contend.hardware.Systems.STRICT;
import static org.contend.hardware.Systems.always;
import static org.contend.hardware.Systems.assertCovers;
import static org.contend.hardware.Systems.cpus;
import static org.contend.hardware.Systems.modules;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.contend.core.distribution.DiscreteUniform;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Geometric;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Intervals;
import org.contend.core.metric.Metric;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.machine.arbiter.Arbiters;
import org.contend.hardware.machine.engine.Blueprint;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.random.Purpose;
import org.contend.hardware.random.Streams;
import org.contend.hardware.statistics.measure.Control;
import org.contend.hardware.statistics.measure.CopyTallies;
import org.contend.hardware.statistics.measure.Tally;
import org.contend.hardware.statistics.measure.TargetOdds;
import org.contend.hardware.statistics.measure.WindowRecorder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The control variates have expectation 0 on any system, and narrow the intervals. */
class ControlTest {
  private static final int SYSTEMS = 60;
  private static final int WINDOWS = 200;

  /** Fewer than 3,000 means are tested at 10⁻⁶ each, so a false alarm has a chance below 0.3%. */
  private static final double STANDARD_ERRORS = Intervals.studentFactor(1 - 1e-6, WINDOWS - 1);

  /**
   * Each mean is thereby known to about a third of one window's noise. Every control must have been
   * seen to vary on several systems.
   */
  @Test
  void everyControlHasExpectationZero() {
    Map<Control, Integer> varied = new EnumMap<>(Control.class);
    List<Multiprocessor> systems =
        new ArrayList<>(LongStream.range(0, SYSTEMS).mapToObj(RandomSystems::of).toList());
    LongStream.range(0, SYSTEMS / 2).mapToObj(PipelinedSystems::random).forEach(systems::add);
    for (int count = 2; count <= 7; count++) {
      ProcessorGroup busy = cpus(count).withThink(Geometric.of(0.7, 0));
      systems.add(
          Multiprocessor.clocked(
              count > 4 ? busy.withOutstanding(3) : busy.withFork(2),
              modules(4).withLatency(new DiscreteUniform(0, count))));
    }
    for (int service = 1; service <= 4; service++) {
      systems.add(
          Multiprocessor.clocked(
              cpus(5).withThink(Geometric.of(0.3, 0)),
              modules(3).withService(new DiscreteUniform(1, service))));
    }
    systems.addAll(memorylessWithoutAClock());
    for (int index = 0; index < systems.size(); index++) {
      Multiprocessor system = systems.get(index);
      List<Tally> windows = windows(system, system.isClocked() && index % 2 == 0 ? 4 : 1);
      for (Control control : Control.values()) {
        SummaryStatistics sums = new SummaryStatistics();
        windows.forEach(window -> sums.addValue(window.control(control)));
        if (control != Control.AGE_CHANGE || !Arbiters.mayStarve(system)) {
          assertThat(Math.abs(sums.getMean()))
              .as("%s of %s", control, system)
              .isLessThanOrEqualTo(
                  STANDARD_ERRORS * sums.getStandardDeviation() / Math.sqrt(WINDOWS) + 1e-9);
          varied.merge(control, sums.getStandardDeviation() > 1e-6 ? 1 : 0, Integer::sum);
        }
      }
    }
    assertThat(varied)
        .hasSize(Control.values().length)
        .allSatisfy((control, count) -> assertThat(count).as("%s", control).isGreaterThan(3));
  }

  @Test
  void aSaturatedCrossbarGainsAHundredfoldAndStaysRight() {
    RunSettings settings = STRICT.withCycles(2000).withReplications(64);

    Estimate controlled = SIMULATOR.run(Multiprocessor.of(4, 4), settings).get(Metric.THROUGHPUT);
    Estimate plain =
        SIMULATOR.run(Multiprocessor.of(4, 4), settings.withControls(false)).get(Metric.THROUGHPUT);

    assertCovers(controlled, 2.62096774, plain.halfWidth() / 10);
    assertCovers(plain, 2.62096774, 0.02);
  }

  @Test
  void withoutControlsAMeanIsThePlainRatio() {
    Multiprocessor system =
        Multiprocessor.clocked(cpus(4).withThink(Geometric.of(0.5, 0)), modules(4));

    SimulationResult result =
        SIMULATOR.run(system, STRICT.withCycles(1000).withReplications(32).withControls(false));

    assertThat(result.get(Metric.THROUGHPUT).mean()).isEqualTo(result.requests() / 32_000.0);
  }

  /** The load controls would reach the default precision in a few thousand requests. */
  @Test
  void aDefaultRunKeepsTheLengthThatItsDetailsNeed() {
    RunSettings defaults = RunSettings.defaults();

    SimulationResult plain = SIMULATOR.run(Multiprocessor.of(4, 4), defaults.withControls(false));

    assertThat(SIMULATOR.run(Multiprocessor.of(4, 4), defaults).requests())
        .isGreaterThanOrEqualTo(plain.requests());
    assertThat(SIMULATOR.run(Multiprocessor.of(4, 4), defaults.withPrecision(0.002)).requests())
        .isLessThan(plain.requests() / 20);
  }

  /**
   * The means of these systems are known long before their details. The bounds are the half-widths
   * that default runs of the first release give, on average over 40 seeds.
   */
  @ParameterizedTest
  @CsvSource({
    "2, 0.1, 4, 0.00145, 0.00160, 0.000221",
    "32, 0.02, 1, 0.000283, 0.000105, 0.000317",
    "16, 0.5, 1, 0.00120, 0.00320, 0.00281"
  })
  void aDefaultRunHasNarrowHistogramsAndFiguresOfProcessors(
      int size, double rate, int service, double ofWaits, double ofQueues, double ofProcessors) {
    Multiprocessor system =
        Multiprocessor.clocked(
            cpus(size).withThink(Geometric.of(rate, 0)),
            modules(size).withService(always(service)));

    List<SimulationResult> runs =
        LongStream.rangeClosed(1, 8)
            .mapToObj(seed -> SIMULATOR.run(system, RunSettings.defaults().withSeed(seed)))
            .toList();

    assertThat(meanHalfWidth(runs.stream().map(run -> run.waitDistribution().get(0).share())))
        .isLessThan(ofWaits);
    assertThat(meanHalfWidth(runs.stream().map(run -> run.queueDistribution().get(0).share())))
        .isLessThan(ofQueues);
    assertThat(
            meanHalfWidth(
                runs.stream()
                    .flatMap(run -> run.figures().processors().stream())
                    .map(figures -> figures.get(Metric.THROUGHPUT))))
        .isLessThan(ofProcessors);
  }

  private static double meanHalfWidth(Stream<Estimate> estimates) {
    return estimates.mapToDouble(Estimate::halfWidth).average().orElseThrow();
  }

  @Test
  void precisionOnlyGivesUpThatLengthAndStillReachesThePrecision() {
    SimulationResult usual = SIMULATOR.run(Multiprocessor.of(4, 4), STRICT);
    SimulationResult brief = SIMULATOR.run(Multiprocessor.of(4, 4), STRICT.withPrecisionOnly(true));

    assertThat(brief.requests()).isLessThan(usual.requests() / 20);
    assertCovers(brief.get(Metric.THROUGHPUT), 2.62096774, 0.001 * 2.621);
  }

  /** Systems in which the load, or the set of thinking processors, changes in every way it can. */
  private static List<Multiprocessor> memorylessWithoutAClock() {
    ProcessorGroup plain = cpus(5).withThink(new Exponential(2));
    MemoryGroup banks = modules(3).withService(new Exponential(1));
    MemoryGroup far = banks.withLatency(new Exponential(2));
    return List.of(
        Multiprocessor.asynchronous(plain, banks),
        Multiprocessor.asynchronous(plain, banks).withInterconnect(Interconnect.Buses.of(1)),
        Multiprocessor.asynchronous(plain, modules(1).withPorts(2)),
        Multiprocessor.asynchronous(plain.withOutstanding(3), far),
        Multiprocessor.asynchronous(
            plain.withOutstanding(3).withPort(ProcessorGroup.Port.QUEUED), far),
        Multiprocessor.asynchronous(
            List.of(plain, cpus(2).withThink(new Exponential(0.5))), List.of(banks)));
  }

  private static List<Tally> windows(Multiprocessor system, int copies) {
    Blueprint blueprint = new Blueprint(system);
    TargetOdds odds = new TargetOdds(blueprint.plan());
    List<Tally> windows = new ArrayList<>();
    for (int window = 0; window < WINDOWS / copies; window++) {
      Streams streams = new Streams(1, 0, window);
      List<Tally> separate =
          Stream.generate(() -> new Tally(blueprint.plan(), false)).limit(copies).toList();
      try (Engine engine = blueprint.start(copies, streams)) {
        engine.runUntil(200 + streams.of(Purpose.OBSERVATION).nextInt(120));
        CopyTallies tallies = CopyTallies.inTurn(engine, separate, 1);
        WindowRecorder recorder =
            new WindowRecorder(engine, blueprint.service(), Optional.of(odds), tallies);
        engine.runUntil(engine.time() + 300);
        recorder.close();
      }
      windows.addAll(separate);
    }
    return windows;
  }
}
