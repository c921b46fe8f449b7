package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.contend.hardware.Systems.SIMULATOR;
import static org.contend.hardware.Systems.STRICT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.Distribution;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.run.Timeline;
import org.contend.core.run.Timeline.Span;
import org.contend.core.run.TransientSettings;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.NaiveSimulator.Sighting;
import org.junit.jupiter.api.Test;

/**
 * Where chance has no part, the engine and the naive simulator agree exactly. A comparison ends at
 * the first tie. {@code -Dlockstep.systems=N} tries more systems.
 */
class LockstepTest {
  private static final int SYSTEMS = Integer.getInteger("lockstep.systems", 100);
  private static final int CYCLES = 150;
  private static final RunSettings ONCE = RunSettings.defaults().withReplications(1);

  /** The figures that do not depend on how a request across the edge of a window is counted. */
  private static final String TIME_AVERAGES =
      "bandwidth|queue_length.*|processing_power|.*_utilization|bids_.*";

  @Test
  void everyRequestIsInTheSamePlaceInEveryCycle() {
    int compared = 0;
    for (long seed = 0; seed < SYSTEMS; seed++) {
      Multiprocessor system = ClockworkSystems.endless(seed);
      List<List<Sighting>> engine = byCycle(SIMULATOR.timeline(system, seed, CYCLES));
      NaiveSimulator naive = new NaiveSimulator(system, seed);
      for (int cycle = 0; cycle < CYCLES; cycle++, compared++) {
        List<Sighting> expected = naive.watchCycle();
        if (naive.hasTied()) {
          break;
        }
        assertThat(counted(engine.get(cycle)))
            .as("cycle %d of system %d, %s", cycle, seed, system)
            .isEqualTo(counted(expected));
      }
    }
    assertThat(compared).isGreaterThan(SYSTEMS * CYCLES / 2);
  }

  @Test
  void aWindowHasTheSameTimeAverages() {
    int compared = 0;
    for (long seed = 0; seed < SYSTEMS; seed++) {
      Multiprocessor system = ClockworkSystems.endless(seed);
      NaiveSimulator naive = new NaiveSimulator(system, seed);
      int warmup = seed % 2 == 0 ? 0 : 37;
      Map<String, Double> expected = naive.run(warmup, CYCLES);
      if (naive.hasTied() || expected.get("wait").isNaN()) {
        continue;
      }
      Map<String, Estimate> engine =
          NaiveFigures.of(SIMULATOR.run(system, ONCE.withWarmup(warmup).withCycles(CYCLES)));
      for (String name : expected.keySet()) {
        if (name.matches(TIME_AVERAGES)) {
          assertThat(engine.get(name).mean())
              .as("%s of system %d, %s", name, seed, system)
              .isCloseTo(expected.get(name), within(1e-9));
        }
      }
      compared++;
    }
    assertThat(compared).isGreaterThan(SYSTEMS / 2);
  }

  /** A part of the state that the search for a period overlooked would show in a later period. */
  @Test
  void figuresThatAreCalledExactHoldInALaterPeriod() {
    int compared = 0;
    for (long seed = 0; seed < SYSTEMS; seed++) {
      Multiprocessor system = ClockworkSystems.endless(seed);
      NaiveSimulator naive = new NaiveSimulator(system, seed);
      naive.run(0, CYCLES);
      if (naive.hasTied()) {
        continue;
      }
      SimulationResult result =
          SIMULATOR.run(system, RunSettings.defaults().withMaxRequests(20_000));
      if (!result.converged() || result.get(Metric.THROUGHPUT).halfWidth() > 0) {
        continue;
      }
      if (result.requests() == 0) {
        assertThat(naive.run(result.warmup(), CYCLES).get("throughput"))
            .as("system %d", seed)
            .isZero();
        compared++;
        continue;
      }
      Map<String, Double> expected =
          naive.run(result.warmup() + 2 * result.cycles(), result.cycles());
      for (Map.Entry<String, Estimate> figure : NaiveFigures.of(result).entrySet()) {
        assertThat(figure.getValue().mean())
            .as("%s of system %d, %s", figure.getKey(), seed, system)
            .isCloseTo(expected.get(figure.getKey()), within(1e-9));
      }
      compared++;
    }
    assertThat(compared).isGreaterThan(SYSTEMS / 5);
  }

  @Test
  void tracesEndAtTheSameTime() {
    int compared = 0;
    for (long seed = 0; seed < SYSTEMS; seed++) {
      Multiprocessor system = ClockworkSystems.finite(seed);
      NaiveSimulator naive = new NaiveSimulator(system, seed);
      double end = naive.runToCompletion();
      if (!naive.hasTied()) {
        SimulationResult result = SIMULATOR.run(system, ONCE);
        assertThat(result.get(Metric.COMPLETION_TIME).mean())
            .as("system %d, %s", seed, system)
            .isEqualTo(end);
        NaiveSimulator unhindered = new NaiveSimulator(withoutConflicts(system), system, seed);
        assertThat(end / result.get(Metric.SLOWDOWN).mean())
            .as("system %d without conflicts, %s", seed, system)
            .isCloseTo(unhindered.runToCompletion(), within(1e-9));
        for (int group = 0; group < system.processorGroups().size(); group++) {
          Map<Metric, Double> expected = naive.figuresOf(group);
          expected.put(
              Metric.SLOWDOWN,
              expected.get(Metric.COMPLETION_TIME)
                  / unhindered.figuresOf(group).get(Metric.COMPLETION_TIME));
          Map<Metric, Estimate> engine = result.figures().processorGroups().get(group).metrics();
          for (Metric metric : expected.keySet()) {
            assertThat(engine.get(metric).mean())
                .as("%s of group %d in system %d, %s", metric.label(), group, seed, system)
                .isCloseTo(expected.get(metric), within(1e-9));
          }
        }
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(SYSTEMS / 2);
  }

  @Test
  void aTransientHasTheSameFiguresInEveryCycle() {
    int compared = 0;
    for (long seed = 0; seed < SYSTEMS; seed++) {
      Multiprocessor system = ClockworkSystems.endless(seed);
      if (!system.isClocked()) {
        continue;
      }
      Map<Metric, List<Estimate>> byCycle =
          SIMULATOR.runTransient(system, STRICT, new TransientSettings(40, 2)).byCycle();
      NaiveSimulator naive = new NaiveSimulator(system, seed);
      for (int cycle = 0; cycle < 40; cycle++, compared++) {
        Map<String, Double> expected = naive.run(0, 1);
        if (naive.hasTied()) {
          break;
        }
        for (Metric metric :
            List.of(Metric.THROUGHPUT, Metric.QUEUE_LENGTH, Metric.MEMORY_UTILIZATION)) {
          assertThat(byCycle.get(metric).get(cycle).mean())
              .as("%s in cycle %d of system %d, %s", metric.label(), cycle, seed, system)
              .isCloseTo(expected.get(metric.label()), within(1e-9));
        }
      }
    }
    assertThat(compared).isGreaterThan(SYSTEMS * 40 / 2);
  }

  /** A port for every request, and a network's transit added to the latency. */
  private static Multiprocessor withoutConflicts(Multiprocessor system) {
    int transit =
        system.interconnect() instanceof Interconnect.Butterfly network && network.buffer() > 0
            ? (NaiveWiring.of(system).stages() - 1) * network.hop()
            : 0;
    List<ProcessorGroup> processors = new ArrayList<>();
    for (ProcessorGroup group : system.processorGroups()) {
      processors.add(
          group.withLatency(
              IntStream.range(0, system.memoryGroups().size())
                  .mapToObj(
                      memory ->
                          new Constant(system.latency(processors.size(), memory).mean() + transit))
                  .toArray(Distribution[]::new)));
    }
    return new Multiprocessor(
        system.timing(),
        processors,
        system.memoryGroups().stream().map(group -> group.withPorts(1000)).toList(),
        new Interconnect.Crossbar(),
        system.resubmission(),
        system.mapping());
  }

  private static List<List<Sighting>> byCycle(Timeline timeline) {
    List<List<Sighting>> cycles =
        Stream.<List<Sighting>>generate(ArrayList::new).limit(timeline.cycles()).toList();
    for (Span span : timeline.spans()) {
      Sighting sighting =
          new Sighting(span.processor(), span.activity(), span.module(), span.stage().orElse(0));
      cycles.subList((int) span.from(), (int) span.to()).forEach(cycle -> cycle.add(sighting));
    }
    return cycles;
  }

  private static Map<Sighting, Long> counted(List<Sighting> sightings) {
    return sightings.stream().collect(Collectors.groupingBy(it -> it, Collectors.counting()));
  }
}
