package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.contend.hardware.Systems.SIMULATOR;
import static org.contend.hardware.Systems.always;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.groups.Tuple;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A crossbar with one-cycle service frees each module as it grants, on the assumption that nothing
 * reaches the module before the service ends. A bus for every module makes the same system, but
 * takes the engine's general way.
 */
class OneCycleTest {
  private static final int CYCLES = 200;

  /** With forks, latencies, requests in flight, traces and every arbiter. */
  static Stream<Multiprocessor> systems() {
    return Stream.<LongFunction<Multiprocessor>>of(
            RandomSystems::of,
            PipelinedSystems::random,
            ClockworkSystems::endless,
            ClockworkSystems::finite)
        .flatMap(systems -> crossbars(systems).limit(30));
  }

  static Stream<Multiprocessor> crossbars(LongFunction<Multiprocessor> systems) {
    return LongStream.iterate(0, seed -> seed + 1)
        .mapToObj(systems)
        .filter(Multiprocessor::isClocked)
        .map(OneCycleTest::withOneCycleService);
  }

  @ParameterizedTest
  @MethodSource("systems")
  void itDoesWhatABusForEveryModuleDoes(Multiprocessor crossbar) {
    Multiprocessor buses =
        crossbar.withInterconnect(
            new Interconnect.Buses(crossbar.modules(), StandardArbiter.RANDOM));

    assertThat(spans(crossbar)).isNotEmpty().isEqualTo(spans(buses));
  }

  private static List<Tuple> spans(Multiprocessor system) {
    return SIMULATOR.timeline(system, 1, CYCLES).spans().stream()
        .map(it -> tuple(it.processor(), it.part(), it.activity(), it.module(), it.from(), it.to()))
        .toList();
  }

  private static Multiprocessor withOneCycleService(Multiprocessor system) {
    List<ProcessorGroup> processors =
        system.processorGroups().stream().map(group -> group.withService(always(1))).toList();
    return new Multiprocessor(
        system.timing(),
        processors,
        system.memoryGroups().stream().map(group -> group.withPorts(1)).toList(),
        new Interconnect.Crossbar(),
        StandardResubmission.SAME_MODULE,
        system.mapping());
  }
}
