package org.contend.scenario.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.contend.scenario.run.Scenarios.load;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.contend.analytic.Model;
import org.contend.analytic.ModelException;
import org.contend.analytic.Solution;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.core.system.Multiprocessor;
import org.contend.scenario.Point;
import org.contend.scenario.Scenario;
import org.contend.scenario.results.PointResult;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailingModelTest {

  /** Fails with two processors as a model should, and with three as a faulty one would. */
  public static final class Brittle implements Model {
    @Override
    public String label() {
      return "brittle";
    }

    @Override
    public String description() {
      return "fails";
    }

    @Override
    public Optional<String> misfit(Multiprocessor system) {
      return Optional.empty();
    }

    @Override
    public Solution solve(Multiprocessor system) {
      return switch (system.processors()) {
        case 2 -> throw new ModelException("did not converge");
        case 3 -> throw new NoClassDefFoundError("Helper");
        default -> Solution.of(Figures.of(Map.of(Metric.THROUGHPUT, 1.0)));
      };
    }
  }

  private static final String SWEEP =
      "{sweep: {N: [1, 2, 3]}, processors: $N, memories: 2, run: {cycles: 100}}";

  private final ClassLoader original = Thread.currentThread().getContextClassLoader();

  @BeforeEach
  void plugIn(@TempDir Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Model.class.getName()), Brittle.class.getName());
    Thread.currentThread()
        .setContextClassLoader(new URLClassLoader(new URL[] {folder.toUri().toURL()}, original));
  }

  @AfterEach
  void unplug() {
    Thread.currentThread().setContextClassLoader(original);
  }

  @Test
  void aNamedModelsFailureCostsNeitherTheSimulationNorTheOtherModels() {
    List<PointResult> points =
        Runner.simulating().run(load(SWEEP, "models=[brittle, strecker]")).points();

    assertThat(points)
        .allMatch(
            point -> point.simulation().isPresent() && point.models().containsKey("strecker"));
    assertThat(points.get(0).error()).isEmpty();
    assertThat(points.get(1).error()).contains("brittle: did not converge");
    assertThat(points.get(2).error().orElseThrow())
        .contains("brittle: java.lang.NoClassDefFoundError", "Brittle.solve");
  }

  @Test
  void unaskedAModelThatDoesNotConvergeIsOnlySkipped() {
    List<PointResult> points = Runner.solving().run(load(SWEEP)).points();

    assertThat(points.get(1).error()).isEmpty();
    assertThat(points.get(1).skipped().get("brittle")).contains("did not converge");
    assertThat(points.get(2).error()).isPresent();
    assertThat(points.get(2).bestModel()).contains("exact-chain");
  }

  @Test
  void aNewPlugInModelChangesTheKeyOfEveryPointThatWouldRunIt() {
    Scenario scenario = load(SWEEP);
    Point point = scenario.points().get(0);
    String withPlugIn = new PointEvaluator(scenario).key(point, point.run(), true);

    unplug();

    assertThat(new PointEvaluator(scenario).key(point, point.run(), true)).isNotEqualTo(withPlugIn);
  }
}
