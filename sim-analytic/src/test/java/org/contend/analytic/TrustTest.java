package org.contend.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.contend.analytic.Systems.accessing;
import static org.contend.analytic.Systems.auto;
import static org.contend.analytic.Systems.bus;
import static org.contend.analytic.Systems.buses;
import static org.contend.analytic.Systems.crossbar;
import static org.contend.analytic.Systems.forking;
import static org.contend.analytic.Systems.groupWait;
import static org.contend.analytic.Systems.solve;
import static org.contend.analytic.Systems.users;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.StrideAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Table;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Multiprocessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Which estimate to trust, and which to doubt. */
class TrustTest {
  @Test
  void theBestIsExactOrElseTheMostAccurateForThePolicy() {
    Multiprocessor large = crossbar(128, 128, 0.5);

    assertThat(auto(Multiprocessor.of(4, 4)).best()).contains("exact-chain");
    assertThat(auto(large).best()).contains("flow-equivalent");
    assertThat(auto(Multiprocessor.of(100_000, 100_000)).best()).contains("boguslavsky");
    assertThat(auto(accessing(new HotSpotAccess(0.1, 0), 16, 16)).best()).contains("semi-markov");
    assertThat(auto(large.withResubmission(StandardResubmission.RANDOM)).best())
        .contains("rate-adjusted");
    assertThat(auto(large.withResubmission(StandardResubmission.DISCARD)).best())
        .contains("strecker");
  }

  @Test
  void theOrderInWhichModelsAreNamedDoesNotDecide() {
    Multiprocessor system = crossbar(16, 16, new Constant(0), Table.withMoments(4, 8, 1));

    for (String better : List.of("flow-equivalent", "semi-markov")) {
      Models named = Models.builtIn().only(List.of("boguslavsky", better));

      assertThat(named.solve(system, Optional.empty()).best()).contains(better);
    }
  }

  @Test
  void aBoundIsNeverTheBest() {
    Solutions solutions = auto(accessing(new StrideAccess(4, 0, 4), 8, 4));

    assertThat(solutions.solved()).containsOnlyKeys("bounds");
    assertThat(solutions.best()).isEmpty();
  }

  static Stream<Arguments> poorAndGood() {
    Distribution think = new Constant(4);
    Multiprocessor steady = crossbar(32, 32, think, new Constant(4));
    Multiprocessor wild = crossbar(16, 16, think, Table.withMoments(4, 8, 1));
    return Stream.of(
        Arguments.of("boguslavsky", wild, steady),
        Arguments.of("boguslavsky-poisson", Multiprocessor.of(4, 4), steady),
        Arguments.of("flow-equivalent", wild, steady),
        Arguments.of("semi-markov", wild, steady),
        Arguments.of("patel", wild, steady),
        Arguments.of("rate-adjusted", Multiprocessor.of(16, 16), crossbar(16, 16, 0.5)),
        Arguments.of("bhandarkar", Multiprocessor.of(16, 16), Multiprocessor.of(16, 64)),
        Arguments.of("strecker", crossbar(16, 4, 0.1), crossbar(16, 64, 0.1)),
        Arguments.of("halachmi", buses(16, 16, 12, 1), buses(16, 16, 4, 1)),
        Arguments.of("fork-join", forking(1, 16, 16), forking(16, 16, 16)),
        Arguments.of(
            "nogami-sumida",
            bus(users(4, 0.4), users(2, 0.04)),
            bus(users(4, 0.04), users(2, 0.04))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("poorAndGood")
  void aModelSaysWhereItIsKnownToBePoor(String label, Multiprocessor poor, Multiprocessor good) {
    assertThat(solve(label, poor).notes())
        .anyMatch(note -> note.startsWith("Known to be poor here"));
    assertThat(solve(label, good).notes())
        .noneMatch(note -> note.startsWith("Known to be poor here"));
  }

  @Test
  void anExtendedNogamiSumidaStaysNearTheExactChainAtModerateLoad() {
    Multiprocessor system =
        bus(
            users(2, 0.05),
            users(2, 0.02).withService(new Constant(2)),
            users(2, 0.03).withService(new Exponential(1)));

    for (int group = 0; group < 3; group++) {
      assertThat(groupWait("nogami-sumida", system, group))
          .isCloseTo(groupWait("exact-bus", system, group), withinPercentage(10));
    }
  }

  @Test
  void aThirdGroupThatHardlyEverRequestsLeavesThePapersMethod() {
    Multiprocessor two = bus(users(4, 0.04), users(2, 0.4));
    Multiprocessor three = bus(users(4, 0.04), users(2, 0.4), users(1, 1e-9));

    assertThat(groupWait("nogami-sumida", three, 0))
        .isCloseTo(groupWait("nogami-sumida", two, 0), withinPercentage(1e-3));
  }
}
