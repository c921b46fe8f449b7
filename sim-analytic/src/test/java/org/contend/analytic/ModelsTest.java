package org.contend.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.contend.analytic.Systems.NO_THINK;
import static org.contend.analytic.Systems.ONE_CYCLE;
import static org.contend.analytic.Systems.accessing;
import static org.contend.analytic.Systems.asynchronous;
import static org.contend.analytic.Systems.auto;
import static org.contend.analytic.Systems.bus;
import static org.contend.analytic.Systems.crossbar;
import static org.contend.analytic.Systems.disguised;
import static org.contend.analytic.Systems.model;
import static org.contend.analytic.Systems.seldom;
import static org.contend.analytic.Systems.solve;
import static org.contend.analytic.Systems.throughput;
import static org.contend.analytic.Systems.users;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.contend.analytic.frame.BuiltInModel;
import org.contend.analytic.frame.SystemView;
import org.contend.analytic.numerics.FixedPoint;
import org.contend.core.access.WeightedAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.run.TransientSettings;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelsTest {
  private static final Optional<TransientSettings> STEADY = Optional.empty();

  @Test
  void autoRunsWhatFitsAndSaysWhyTheRestDoesNot() {
    Solutions solutions = auto(Multiprocessor.of(4, 4));

    assertThat(solutions.solved()).containsKeys("exact-chain", "strecker", "boguslavsky", "bounds");
    assertThat(solutions.skipped())
        .containsEntry("takacs", "needs asynchronous timing")
        .containsEntry("halachmi", "needs buses")
        .containsEntry("patel", "needs a mean think time above 0");
    assertThat(solutions.solved().size() + solutions.skipped().size())
        .isEqualTo(Models.builtIn().all().size());
  }

  @Test
  void aSlowModelRunsOnlyWhenNamed() {
    Multiprocessor system = asynchronous(3000, 3000, NO_THINK, ONE_CYCLE);
    Models named = Models.builtIn().only(List.of("flow-equivalent"));

    assertThat(auto(system).skipped().get("flow-equivalent")).startsWith("is slow at this size");
    assertThat(
            named
                .solve(system, STEADY)
                .solved()
                .get("flow-equivalent")
                .get(Metric.MEMORY_UTILIZATION))
        .isCloseTo(2 - Math.sqrt(2), within(1e-3));
  }

  @Test
  void aTransientIsSolvedByTheModelsThatHaveOne() {
    Solutions solutions =
        Models.builtIn()
            .solveQuick(Multiprocessor.of(10, 5), Optional.of(new TransientSettings(25, 1)));

    assertThat(solutions.solved())
        .containsOnlyKeys("exact-chain", "boguslavsky", "boguslavsky-poisson");
    assertThat(solutions.skipped()).containsEntry("strecker", "has no transient");
    assertThat(solutions.best()).contains("exact-chain");
  }

  @Test
  void solvingASystemThatDoesNotFitSaysWhy() {
    assertThatThrownBy(() -> solve("mva", Multiprocessor.of(4, 4)))
        .isInstanceOf(ModelException.class)
        .hasMessage("needs asynchronous timing");
  }

  @Test
  void anEstimateNamesTheAssumptionsThatTheSystemBreaks() {
    Multiprocessor system =
        Multiprocessor.clocked(
                ProcessorGroup.of(16),
                MemoryGroup.of(16).withArbiter(StandardArbiter.FIXED_PRIORITY))
            .withResubmission(StandardResubmission.DISCARD);

    assertThat(solve("boguslavsky", system).notes())
        .containsExactly(
            "Assumes same-module resubmission, and this system has discard.",
            "Assumes an arbiter that favours nobody, and this system has fixed-priority.");
    assertThat(solve("boguslavsky", Multiprocessor.of(16, 16)).notes()).isEmpty();
  }

  @Test
  void exactnessEndsWithItsAssumptions() {
    Multiprocessor regular = crossbar(4, 4, new Constant(2), ONE_CYCLE);
    Multiprocessor anyOrder =
        Multiprocessor.asynchronous(
            List.of(users(2, 0.1), users(2, 0.3)),
            List.of(MemoryGroup.of(1).withArbiter(StandardArbiter.RANDOM)));
    Distribution jumpy = disguised(seldom(0.5, 2.5, 0.3));

    assertThat(solve("strecker", regular.withResubmission(StandardResubmission.DISCARD)).exact())
        .isFalse();
    assertThat(
            solve("strecker", crossbar(4, 4, 0.5).withResubmission(StandardResubmission.RANDOM))
                .exact())
        .isFalse();
    assertThat(solve("exact-bus", anyOrder).exact()).isFalse();
    assertThat(solve("takacs", bus(users(4, 0.1).withService(jumpy))).exact()).isFalse();
  }

  @Test
  void aUsersModelIsFoundAndRunsBesideTheOthers() {
    Solutions solutions = Models.available().solveQuick(crossbar(8, 8, 0.5), STEADY);

    assertThat(solutions.solved().get("conflict-free").get(Metric.PROCESSING_POWER)).isEqualTo(4);
    assertThat(solutions.best()).contains("exact-chain");
    assertThatThrownBy(() -> Models.available().with(new ConflictFree()))
        .hasMessageContaining("takes the name \"conflict-free\"");
  }

  @Test
  void aModelWithoutAnAnswerIsAnErrorWhenNamedAndSkippedUnderAuto() {
    Model broken =
        new BuiltInModel("broken", "Never converges", Set.of(Feature.CLOCKED)) {
          @Override
          protected Solution steadyState(SystemView view) {
            double[] root =
                FixedPoint.of(x -> new double[] {x[0] < -1 ? 1 : -1}, new double[1], 1000);
            return Solution.of(LittlesLaw.figures(view.system(), root[0]));
          }
        };
    Models models = Models.builtIn().with(broken);

    assertThat(models.solveQuick(Multiprocessor.of(2, 2), STEADY).skipped())
        .containsEntry("broken", "failed: its iteration did not converge");
    assertThatThrownBy(() -> models.solve(Multiprocessor.of(2, 2), STEADY))
        .isInstanceOf(ModelException.class)
        .hasMessage("broken: its iteration did not converge");
    assertThatThrownBy(() -> Solution.of(Figures.of(Map.of(Metric.WAIT, Double.NaN))))
        .hasMessage("gives NaN for wait");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-5, 1e-11})
  void semiMarkovConvergesWhereNearlyEqualModulesAreSaturated(double gap) {
    Multiprocessor system =
        accessing(new WeightedAccess(List.of(1.0, 1 - gap, 1 - 2 * gap)), 5000, 3);

    assertThat(throughput("semi-markov", system)).isCloseTo(3 - 3 * gap, within(1e-7));
  }

  @Test
  void anInterruptEndsALongSolution() {
    Map<String, Multiprocessor> large =
        Map.of(
            "exact-chain", Multiprocessor.of(40, 40),
            "flow-equivalent", Multiprocessor.of(10_000, 10_000),
            "exact-bus", bus(users(7, 0.01), users(7, 0.02)),
            "mva", asynchronous(1_000_000, 4, NO_THINK, new Exponential(1)));
    try {
      Thread.currentThread().interrupt();

      large.forEach(
          (label, system) ->
              assertThatThrownBy(() -> solve(label, system))
                  .isInstanceOf(CancellationException.class));
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void aLargeBusChainIsRefusedWithItsSizeAndAnAlternative() {
    assertThat(model("exact-bus").misfit(bus(users(12, 0.01), users(12, 0.02))))
        .contains("has a chain of 10,400,599 states, too many to solve: use nogami-sumida");
  }
}
