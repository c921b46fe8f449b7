package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.contend.hardware.Grant.at;
import static org.contend.hardware.Systems.SIMULATOR;
import static org.contend.hardware.Systems.STRICT;
import static org.contend.hardware.Systems.assertCovers;
import static org.contend.hardware.Systems.cpus;
import static org.contend.hardware.Systems.modules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.contend.core.access.Mapping;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.distribution.Geometric;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.ListedTrace.Line;
import org.junit.jupiter.api.Test;

/** Strides and traces. */
class AddressTest {
  private static final RunSettings DEFAULTS = RunSettings.defaults();

  @Test
  void aStrideOfAllTheBanksCollapsesUnderInterleaveAndRecoversUnderXor() {
    Multiprocessor system =
        Multiprocessor.clocked(cpus(16).withAccess(new StrideAccess(64, 0, 4096)), modules(16));
    RunSettings settings = DEFAULTS.withCycles(2000).withWarmup(5000);

    assertThat(SIMULATOR.run(system, settings).get(Metric.THROUGHPUT))
        .isEqualTo(new Estimate(1, 0));
    assertThat(
            SIMULATOR
                .run(system.withMapping(new Mapping.Xor(4)), settings)
                .get(Metric.THROUGHPUT)
                .lower())
        .isGreaterThan(9);
  }

  @Test
  void aTimedTraceThinksAndWaitsForItsEarliestCycle() {
    Trace trace =
        new ListedTrace(
            true,
            List.of(
                new Line(0, 2, 50), new Line(0, 0, 50), new Line(0, 1, 59), new Line(0, 0, 59)));

    assertThat(Grant.grants(replaying(1, trace, TraceAccess.End.STOP), 30))
        .containsExactly(at(2, 0), at(3, 0), at(9, 0), at(10, 0));
    assertThat(Grant.grants(replaying(1, trace, TraceAccess.End.LOOP), 20))
        .endsWith(at(10, 0), at(13, 0), at(14, 0), at(19, 0));
  }

  @Test
  void tracesThatStopReportTheirCompletionTimeAndSlowdown() {
    Trace trace = new ListedTrace(false, Collections.nCopies(10, new Line(0, 0, 0)));

    SimulationResult result = SIMULATOR.run(replaying(3, trace, TraceAccess.End.STOP), DEFAULTS);

    assertThat(result.requests()).isEqualTo(30L * result.replications());
    assertThat(result.warmup()).isZero();
    assertThat(result.get(Metric.COMPLETION_TIME).mean()).isEqualTo(30);
    assertThat(result.get(Metric.COMPLETION_TIME).halfWidth()).isLessThan(0.03);
    assertThat(result.get(Metric.SLOWDOWN).mean()).isEqualTo(3);
    assertThat(result.get(Metric.PROCESSING_POWER).mean()).isZero();
  }

  @Test
  void aLoneProcessorIsNeverSlowedWhateverItsTimes() {
    Trace trace = new ListedTrace(false, Collections.nCopies(200, new Line(0, 0, 0)));
    Multiprocessor system =
        Multiprocessor.clocked(
            cpus(1)
                .withThink(Geometric.of(0.3, 0))
                .withAccess(new TraceAccess(List.of(trace), TraceAccess.End.STOP)),
            modules(2).withService(Geometric.of(0.2, 1)));

    assertThat(SIMULATOR.run(system, DEFAULTS.withReplications(4)).get(Metric.SLOWDOWN))
        .isEqualTo(new Estimate(1, 0));
  }

  /** One check at 10⁻⁶. */
  @Test
  void aLoopingTraceIsMeasuredOverAllItsPhases() {
    List<Line> lines = new ArrayList<>(Collections.nCopies(500, new Line(0, 0, 0)));
    lines.addAll(Collections.nCopies(500, new Line(0, 8, 0)));

    SimulationResult result =
        SIMULATOR.run(
            replaying(1, new ListedTrace(true, lines), TraceAccess.End.LOOP),
            STRICT.withPrecision(0.02));

    assertCovers(result.get(Metric.THROUGHPUT), 0.2, 0.0041);
  }

  @Test
  void aTraceThatIsStarvedEndsAtTheCapWithoutACompletionTime() {
    Trace trace = new ListedTrace(false, List.of(new Line(0, 0, 0)));
    Multiprocessor system =
        Multiprocessor.clocked(
            List.of(
                cpus(1), cpus(1).withAccess(new TraceAccess(List.of(trace), TraceAccess.End.STOP))),
            List.of(modules(1).withArbiter(StandardArbiter.FIXED_PRIORITY)));

    SimulationResult result = SIMULATOR.run(system, DEFAULTS.withMaxRequests(1000));

    assertThat(result.converged()).isFalse();
    assertThat(result.starved()).containsExactly(1);
    assertThat(result.figures().metrics())
        .doesNotContainKeys(Metric.COMPLETION_TIME, Metric.SLOWDOWN);
  }

  private static Multiprocessor replaying(int processors, Trace trace, TraceAccess.End end) {
    return Multiprocessor.clocked(
        cpus(processors).withAccess(new TraceAccess(List.of(trace), end)), modules(4));
  }
}
