package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.contend.core.access.Mapping;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.part.Limits;
import org.contend.core.system.Cache;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.ListedTrace.Line;
import org.contend.hardware.machine.engine.Blueprint;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.engine.Start;
import org.contend.hardware.machine.engine.Starter;
import org.contend.hardware.random.Purpose;
import org.contend.hardware.random.Streams;
import org.contend.hardware.statistics.experiment.RunStage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However the statistics start a machine, its replay follows the same rules. */
class DispersedReplayTest {
  @ParameterizedTest
  @EnumSource
  void aRecordingStaysInStep(Start start) {
    List<Trace> cores =
        List.of(
            new ListedTrace(true, List.of(new Line(0, 0, 100), new Line(0, 0, 130))),
            new ListedTrace(true, List.of(new Line(0, 0, 110), new Line(0, 0, 149))));
    ProcessorGroup group =
        looping(cores).withOutstanding(Limits.OUTSTANDING).withPort(ProcessorGroup.Port.QUEUED);

    try (Engine engine = started(group, start)) {
      List<Long> issued =
          IntStream.of(1000, 1001, 1010, 1011, 1030, 1031, 1049, 1050)
              .mapToObj(
                  cycle -> {
                    engine.runUntil(cycle);
                    return engine.issues();
                  })
              .toList();

      assertThat(issued).containsExactly(80L, 81L, 81L, 82L, 82L, 83L, 83L, 84L);
    }
  }

  @Test
  void aScatteredProcessorStartsWithItsCacheFilledAndAFullOneCold() {
    List<Line> lines = IntStream.range(0, 8).mapToObj(i -> new Line(64L * i, 0, 0)).toList();
    ProcessorGroup group =
        looping(List.of(new ListedTrace(false, lines))).withCache(new Cache(512, 2, 64));

    try (Engine scattered = started(group, Start.SCATTERED);
        Engine full = started(group, Start.FULL)) {
      assertThat(scattered.issues()).isZero();
      assertThat(full.issues()).isEqualTo(2 * 8);
    }
  }

  private static ProcessorGroup looping(List<Trace> traces) {
    return ProcessorGroup.of(2).withAccess(new TraceAccess(traces, TraceAccess.End.LOOP));
  }

  private static Engine started(ProcessorGroup group, Start start) {
    Multiprocessor system =
        Multiprocessor.clocked(group, MemoryGroup.of(1).withService(new Constant(8)))
            .withMapping(new Mapping.Interleave(64));
    Streams streams = RunStage.MEASUREMENT.streams(1, 0);
    Engine engine = new Blueprint(system).startPoweredOff(1, streams);
    Starter.PLAIN.powerOn(
        engine, List.of(start), new double[1], 1000, streams.of(Purpose.OBSERVATION));
    return engine;
  }
}
