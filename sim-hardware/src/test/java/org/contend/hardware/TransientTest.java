package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.contend.hardware.Systems.SIMULATOR;
import static org.contend.hardware.Systems.STRICT;
import static org.contend.hardware.Systems.always;
import static org.contend.hardware.Systems.assertCovers;
import static org.contend.hardware.Systems.cpus;
import static org.contend.hardware.Systems.modules;

import java.util.List;
import java.util.Map;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.run.SimulationResult;
import org.contend.core.run.TransientSettings;
import org.contend.core.system.Multiprocessor;
import org.junit.jupiter.api.Test;

/** Checks at 10⁻⁶ each, against start-ups that can be worked out by hand. */
class TransientTest {
  @Test
  void theFirstCycleOfASaturatedCrossbarIsAnOccupancyProblem() {
    SimulationResult result =
        SIMULATOR.runTransient(Multiprocessor.of(10, 5), STRICT, new TransientSettings(2, 100_001));

    double busy = 1 - Math.pow(0.8, 10);
    Map<Metric, List<Estimate>> byCycle = result.byCycle();
    assertThat(result.replications()).isEqualTo(100_001);
    assertThat(byCycle.get(Metric.ARRIVALS).get(0).mean()).isEqualTo(2);
    assertCovers(byCycle.get(Metric.MEMORY_UTILIZATION).get(0), busy, 0.003);
    assertCovers(byCycle.get(Metric.QUEUE_LENGTH).get(0), 2 - busy, 0.003);
    assertCovers(byCycle.get(Metric.THROUGHPUT).get(0), 5 * busy, 0.015);
    assertCovers(byCycle.get(Metric.ARRIVALS).get(1), busy, 0.003);
  }

  /** The value is from the exact Markov chain. */
  @Test
  void controlsNarrowALateCycleAndKeepItRight() {
    TransientSettings start = new TransientSettings(25, 40_000);
    Estimate plain =
        SIMULATOR
            .runTransient(Multiprocessor.of(10, 5), STRICT.withControls(false), start)
            .byCycle()
            .get(Metric.QUEUE_LENGTH)
            .get(24);

    Estimate controlled =
        SIMULATOR
            .runTransient(Multiprocessor.of(10, 5), STRICT, start)
            .byCycle()
            .get(Metric.QUEUE_LENGTH)
            .get(24);

    assertCovers(plain, 1.19431, 0.006);
    assertCovers(controlled, 1.19431, 0.75 * plain.halfWidth());
  }

  @Test
  void aLongServiceCompletesInItsLastCycleAndDiscardsLeaveTheQueue() {
    Multiprocessor system =
        Multiprocessor.clocked(cpus(2).withThink(always(1)), modules(1).withService(always(3)))
            .withResubmission(StandardResubmission.DISCARD);

    Map<Metric, List<Estimate>> byCycle =
        SIMULATOR.runTransient(system, STRICT, new TransientSettings(5, 10)).byCycle();

    assertThat(byCycle.get(Metric.THROUGHPUT))
        .extracting(Estimate::mean)
        .containsExactly(0.0, 0.0, 0.0, 1.0, 0.0);
    assertThat(byCycle.get(Metric.MEMORY_UTILIZATION))
        .extracting(Estimate::mean)
        .containsExactly(0.0, 1.0, 1.0, 1.0, 0.0);
    assertThat(byCycle.get(Metric.QUEUE_LENGTH))
        .extracting(Estimate::mean)
        .containsExactly(0.0, 1.0, 0.0, 1.0, 0.0);
  }
}
