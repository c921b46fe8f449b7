package org.contend.core.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.Mapping;
import org.contend.core.access.StrideAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Geometric;
import org.contend.core.part.InvalidValueException;
import org.contend.core.policy.StandardResubmission;
import org.junit.jupiter.api.Test;

class MultiprocessorTest {
  @Test
  void everyCombinationWithoutMeaningIsReported() {
    ProcessorGroup processors =
        ProcessorGroup.of(2)
            .withThink(new Exponential(1))
            .withFork(2)
            .withAccess(new HotSpotAccess(0.1, 4));
    MemoryGroup memories = MemoryGroup.of(4).withService(Geometric.of(0.5, 0));

    assertThat(
            Multiprocessor.problems(
                Timing.CLOCKED,
                List.of(processors),
                List.of(memories),
                new Interconnect.Crossbar(),
                StandardResubmission.DISCARD,
                new Mapping.Interleave(4)))
        .extracting(InvalidValueException::key)
        .containsExactly(
            "memories.0.service",
            "processors.0.think",
            "processors.0.fork",
            "processors.0.access.module");
  }

  @Test
  void resubmissionNeedsCyclesAndModulesThatCanBeRedrawn() {
    Multiprocessor asynchronous =
        Multiprocessor.asynchronous(ProcessorGroup.of(2), MemoryGroup.of(2));
    Multiprocessor strided =
        Multiprocessor.clocked(
            ProcessorGroup.of(2).withAccess(new StrideAccess(4, 0, 0)), MemoryGroup.of(2));

    assertThatThrownBy(() -> asynchronous.withResubmission(StandardResubmission.RANDOM))
        .hasMessageContaining("has no cycles");
    assertThatThrownBy(() -> strided.withResubmission(StandardResubmission.RANDOM))
        .hasMessageContaining("cannot be redrawn");
  }

  @Test
  void aProcessorGroupsServiceOverridesTheModules() {
    Multiprocessor system =
        Multiprocessor.clocked(
            List.of(
                ProcessorGroup.of(1),
                ProcessorGroup.of(1).withService(new Constant(5), new Constant(6))),
            List.of(
                MemoryGroup.of(1), MemoryGroup.of(1).withName("far").withService(new Constant(2))));

    assertThat(system.service(0, 1)).isEqualTo(new Constant(2));
    assertThat(system.service(1, 1)).isEqualTo(new Constant(6));
    assertThat(system.memoryGroups())
        .extracting(MemoryGroup::name)
        .containsExactly("memory-0", "far");
  }
}
