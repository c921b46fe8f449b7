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
import java.util.random.RandomGenerator;
import org.contend.core.access.Mapping;
import org.contend.core.access.StrideAccess;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.policy.Contenders;
import org.contend.core.policy.CustomArbiter;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.Multiprocessor;
import org.junit.jupiter.api.Test;

/** Systems that are slow to forget their start, or never do. Intervals are at 10⁻⁶ a check. */
class RegularTrafficTest {
  private static final RunSettings DEFAULTS = RunSettings.defaults();

  private static final Multiprocessor HASHED_STRIDE =
      Multiprocessor.clocked(cpus(16).withAccess(new StrideAccess(64, 0, 65536)), modules(16))
          .withMapping(new Mapping.Xor(4));

  /**
   * The value is from 2²⁴ cycles of a plain simulator in C. The first conflict comes in cycle
   * 1,024.
   */
  @Test
  void aHashedStrideIsMeasuredBeyondItsQuietStart() {
    SimulationResult result = SIMULATOR.run(HASHED_STRIDE, STRICT);

    assertThat(result.converged()).isTrue();
    assertCovers(result.get(Metric.THROUGHPUT), 11.129, 0.012);
  }

  @Test
  void aFixedLengthWithinTheQuietStartSaysThatMoreIsToCome() {
    Multiprocessor system =
        Multiprocessor.clocked(
                cpus(4).withAccess(new StrideAccess(4, 0, 4096)), modules(8).withService(always(2)))
            .withMapping(new Mapping.Xor(4));

    SimulationResult result = SIMULATOR.run(system, DEFAULTS.withCycles(10_000).withWarmup(10_000));

    assertThat(result.get(Metric.THROUGHPUT).mean()).isEqualTo(2);
    assertThat(result.converged()).isFalse();
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("the start-up still shows", "takes at least");
  }

  @Test
  void aFixedLengthGetsAWarmupThatOutlastsTheQuietStart() {
    SimulationResult result =
        SIMULATOR.run(
            HASHED_STRIDE,
            STRICT.withCycles(500).withReplications(32).withMaxRequests(200_000_000));

    assertThat(result.converged()).isTrue();
    assertCovers(result.get(Metric.THROUGHPUT), 11.129, 0.4);
  }

  /** The quicker processor slides up to the other, and then waits one cycle in every round. */
  @Test
  void closePeriodsAreFollowedUntilTheyLock() {
    Multiprocessor beat =
        Multiprocessor.clocked(
            List.of(cpus(1).withThink(always(1000)), cpus(1).withThink(always(1001))),
            List.of(modules(1).withService(always(100))));

    SimulationResult result = SIMULATOR.run(beat, DEFAULTS);

    assertThat(result.get(Metric.WAIT)).isEqualTo(new Estimate(0.5, 0));
    assertThat(result.get(Metric.THROUGHPUT)).isEqualTo(new Estimate(2.0 / 1101, 0));
    assertThat(result.queueDistribution().get(1).share()).isEqualTo(new Estimate(1.0 / 1101, 0));
  }

  @Test
  void tiesBetweenLikeProcessorsLeaveThePeriodExact() {
    SimulationResult result =
        SIMULATOR.run(
            Multiprocessor.clocked(
                cpus(4).withThink(always(30)), modules(1).withService(always(10))),
            DEFAULTS);

    assertThat(result.get(Metric.THROUGHPUT)).isEqualTo(new Estimate(0.1, 0));
    assertThat(result.get(Metric.WAIT)).isEqualTo(new Estimate(0, 0));
  }

  /**
   * The gaps between the processors are random walks of variance 4/3 a round, which reflect at 0.
   * Each has a density of about 3/970 there, and a reflection costs half the variance times that.
   */
  @Test
  void nearlyConstantTimesAreFollowedUntilThePhasesHaveSpread() {
    SimulationResult result =
        SIMULATOR.run(
            Systems.jittering(4, 1000, 10), STRICT.withPrecision(Map.of(Metric.WAIT, 0.35)));

    assertThat(result.converged()).isTrue();
    assertCovers(result.get(Metric.WAIT), 2.0 / 970, 0.0008);
  }

  @Test
  void phasesThatCannotSpreadWithinTheCapAreSaidNotToHaveSettled() {
    SimulationResult result =
        SIMULATOR.run(Systems.jittering(4, 1_000_000, 10), DEFAULTS.withMaxRequests(1_000_000));

    assertThat(result.converged()).isFalse();
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("had not settled", "still differ");
  }

  /**
   * Nothing in the description or in the first queues gives away that this arbiter changes its
   * mind.
   */
  @Test
  void aPlugInIsFollowedBeyondAQuietStart() {
    CustomArbiter turning =
        new CustomArbiter() {
          @Override
          public String label() {
            return "turning";
          }

          @Override
          public int choose(Contenders contenders, RandomGenerator random) {
            int favoured =
                Math.max(contenders.issueTime(0), contenders.issueTime(1)) < 10_000 ? 0 : 1;
            return contenders.requester(0) == favoured ? 0 : 1;
          }
        };
    Multiprocessor system =
        Multiprocessor.clocked(
            List.of(cpus(1), cpus(1).withService(always(2))),
            List.of(modules(1).withArbiter(turning)));

    SimulationResult result = SIMULATOR.run(system, STRICT);

    assertThat(result.converged()).isTrue();
    assertCovers(result.get(Metric.THROUGHPUT), 0.5, 0.001);
  }

  @Test
  void theUnitOfTimeDoesNotMatterWithoutAClock() {
    Multiprocessor system =
        Multiprocessor.asynchronous(
            cpus(2).withThink(always(0x1p-30)), modules(2).withService(always(0x1p-30)));

    SimulationResult result = SIMULATOR.run(system, STRICT.withMaxRequests(4_000_000));

    assertThat(result.converged()).isTrue();
    assertCovers(result.get(Metric.THROUGHPUT), 0x1p30, 0x1p20);
  }

  /** Two saturated modules keep 2 − 1/N busy, which makes the steady wait 156.26. */
  @Test
  void aStartUpThatShowsIsNamedAndNothingElse() {
    Multiprocessor system = Multiprocessor.clocked(cpus(64), modules(2).withService(always(5)));

    SimulationResult result = SIMULATOR.run(system, DEFAULTS.withCycles(2000).withWarmup(0));

    assertThat(result.converged()).isFalse();
    assertThat(result.warnings()).singleElement().asString().startsWith("the start-up still shows");
    assertCovers(
        SIMULATOR.run(system, STRICT).get(Metric.WAIT), 5 * (64 / (2 - 1.0 / 64) - 1), 0.2);
  }
}
