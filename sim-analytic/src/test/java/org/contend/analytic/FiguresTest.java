package org.contend.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.contend.analytic.Systems.accessing;
import static org.contend.analytic.Systems.buses;
import static org.contend.analytic.Systems.crossbar;
import static org.contend.analytic.Systems.forking;
import static org.contend.analytic.Systems.throughput;

import java.util.List;
import java.util.Map;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.StrideAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.junit.jupiter.api.Test;

/** What follows from a throughput, and the most that a throughput can be. */
class FiguresTest {
  @Test
  void aThroughputGivesEveryOtherMetric() {
    Multiprocessor system =
        crossbar(10, 4, new Constant(3), new Constant(2))
            .withInterconnect(Interconnect.Buses.of(3));

    assertThat(LittlesLaw.figures(system, 1).metrics())
        .containsOnly(
            Map.entry(Metric.THROUGHPUT, 1.0),
            Map.entry(Metric.BANDWIDTH, 2.0),
            Map.entry(Metric.WAIT, 5.0),
            Map.entry(Metric.RESPONSE, 7.0),
            Map.entry(Metric.QUEUE_LENGTH, 1.25),
            Map.entry(Metric.ACCEPTANCE, 1 / 6.0),
            Map.entry(Metric.PROCESSING_POWER, 3.0),
            Map.entry(Metric.PROCESSOR_UTILIZATION, 0.5),
            Map.entry(Metric.MEMORY_UTILIZATION, 0.5),
            Map.entry(Metric.BUS_UTILIZATION, 2 / 3.0));
  }

  @Test
  void underDiscardTheRestIsThrownAway() {
    Multiprocessor system = crossbar(8, 4, 0.5).withResubmission(StandardResubmission.DISCARD);

    assertThat(LittlesLaw.figures(system, 3).metrics())
        .containsEntry(Metric.DISCARD_RATE, 1.0)
        .containsEntry(Metric.WAIT, 0.0)
        .containsEntry(Metric.PROCESSING_POWER, 4.0);
  }

  @Test
  void aForkHasAResponseButNoWait() {
    assertThat(LittlesLaw.figures(forking(4, 16, 8), 8).metrics())
        .containsEntry(Metric.RESPONSE, 4.0)
        .doesNotContainKeys(Metric.WAIT, Metric.QUEUE_LENGTH);
  }

  @Test
  void unlikeGroupsNeedAThroughputEach() {
    Multiprocessor system =
        Multiprocessor.clocked(
            List.of(
                ProcessorGroup.of(2).withName("fast"),
                ProcessorGroup.of(4).withThink(new Constant(5))),
            List.of(MemoryGroup.of(4)));

    assertThat(LittlesLaw.figures(system, 1, 0.5).processorGroups())
        .extracting(group -> group.name() + " " + group.metrics().get(Metric.WAIT))
        .containsExactly("fast 1.0", "cpu-1 2.0");
    assertThatThrownBy(() -> LittlesLaw.figures(system, 1.5)).hasMessageContaining("each of the 2");
  }

  @Test
  void theBoundIsTheTightestOfProcessorsModuleAndBuses() {
    assertThat(throughput("bounds", crossbar(8, 8, 0.25))).isCloseTo(2, within(1e-12));
    assertThat(throughput("bounds", accessing(new HotSpotAccess(0.2, 0), 8, 4)))
        .isCloseTo(2.5, within(1e-12));
    assertThat(throughput("bounds", buses(8, 8, 3, 1))).isCloseTo(3, within(1e-12));
    assertThat(throughput("bounds", forking(2, 16, 4))).isCloseTo(8, within(1e-12));
    assertThat(throughput("bounds", accessing(new StrideAccess(4, 0, 4), 8, 4))).isEqualTo(4);
  }

  @Test
  void aHotSpotBindsNobodyWhoMayDrawAgain() {
    Multiprocessor system =
        accessing(new HotSpotAccess(0.5, 0), 16, 4).withResubmission(StandardResubmission.RANDOM);

    assertThat(throughput("strecker", system)).isBetween(3.0, throughput("bounds", system));
  }
}
