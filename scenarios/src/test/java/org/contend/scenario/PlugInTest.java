package org.contend.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.contend.scenario.Loading.SMALLEST;
import static org.contend.scenario.Loading.lines;
import static org.contend.scenario.Loading.load;
import static org.contend.scenario.Loading.point;
import static org.contend.scenario.Loading.problem;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.random.RandomGenerator;
import org.contend.analytic.Model;
import org.contend.core.access.CustomAccess;
import org.contend.core.distribution.Distribution;
import org.contend.core.part.Parameters;
import org.contend.core.policy.BlockedRequest;
import org.contend.core.policy.Contenders;
import org.contend.core.policy.CustomArbiter;
import org.contend.core.policy.CustomResubmission;
import org.contend.core.system.Multiprocessor;
import org.contend.scenario.read.grammar.Vocabulary;
import org.contend.scenario.read.tree.Problems;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class PlugInTest {
  private final ClassLoader original = Thread.currentThread().getContextClassLoader();

  @TempDir Path folder;

  public record Neighbour(int reach, double bias) implements CustomAccess {
    public Neighbour() {
      this(1, 0);
    }

    @Override
    public String label() {
      return "near-by";
    }

    @Override
    public int choose(int processor, int last, int modules, RandomGenerator random) {
      return (processor + reach) % modules;
    }

    @Override
    public CustomAccess configure(Parameters parameters) {
      int reach = parameters.integer("max_reach");
      return new Neighbour(reach / reach * reach, parameters.number("bias", 0.5));
    }
  }

  public record Last() implements CustomArbiter {
    @Override
    public String label() {
      return "last";
    }

    @Override
    public int choose(Contenders contenders, RandomGenerator random) {
      return contenders.size() - 1;
    }
  }

  public record Impostor() implements CustomResubmission {
    @Override
    public String label() {
      return "Same_Module";
    }

    @Override
    public void retry(BlockedRequest request, RandomGenerator random) {}
  }

  private void install(Class<?> service, String provider) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(service.getName()), provider);
    Thread.currentThread()
        .setContextClassLoader(new URLClassLoader(new URL[] {folder.toUri().toURL()}, original));
  }

  @AfterEach
  void uninstall() {
    Thread.currentThread().setContextClassLoader(original);
  }

  private static String accessing(String pattern) {
    return lines("sweep: {r: 2}; memories: 4; processors: {count: 4, access: " + pattern + "}");
  }

  @Test
  void aPlugInIsNamedAndConfiguredLikeABuiltInType() throws IOException {
    install(CustomAccess.class, Neighbour.class.getName());
    install(CustomArbiter.class, Last.class.getName());
    Multiprocessor system =
        point(accessing("{type: Near_By, Max-Reach: $r + 1, bias: 1/4}"), "memories.arbiter=last")
            .system();
    assertThat(system.processorGroups().get(0).access()).isEqualTo(new Neighbour(3, 0.25));
    assertThat(system.memoryGroups().get(0).arbiter()).isEqualTo(new Last());
    assertThat(Vocabulary.withPlugIns(new Problems()).families())
        .flatMap(
            family ->
                family.types().stream()
                    .filter(type -> type.parameters() == null)
                    .map(type -> family.what() + " " + type.name() + " " + type.parameterNames())
                    .toList())
        .containsExactly("access pattern near-by [max_reach, bias]", "arbiter last []");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {type: near-by, max_reach: 1, bais: 1} | access.bais: unknown key "bais". Did you mean "bias"?
          {type: near-by, max_raech: 1}          | access.max_raech: unknown key "max_raech". Did you mean "max_reach"?
          near-by                                | access.max_reach: this key is required
          {type: near-by, max_reach: 1.5}        | access.max_reach: must be a whole number, not 1.5
          {type: near-by, max_reach: 0}          | Neighbour failed: java.lang.ArithmeticException: / by zero
          nearbi                                 | Did you mean "near-by"?
          """)
  void wrongParameters(String pattern, String ending) throws IOException {
    install(CustomAccess.class, Neighbour.class.getName());
    assertThat(problem(accessing(pattern))).startsWith("a.yaml:3:").endsWith(ending);
  }

  @Test
  void aPointKnowsItsPlugInsUnderAnyKey() throws IOException {
    install(CustomArbiter.class, Last.class.getName());

    assertThat(point(SMALLEST).plugIns()).isEmpty();
    assertThat(point(SMALLEST, "memories.arbiter=Last").plugIns()).containsExactly(Last.class);
    assertThat(point(SMALLEST, "interconnect={type: buses, count: 2, arbiter: last}").plugIns())
        .containsExactly(Last.class);
  }

  @Test
  void aNameClashNamesBothOwners() throws IOException {
    install(CustomResubmission.class, Impostor.class.getName());
    assertThat(problem(SMALLEST))
        .contains("Impostor and the built-in one are both named \"Same_Module\"");
  }

  @ParameterizedTest
  @ValueSource(classes = {Distribution.class, Model.class})
  void aBrokenJarIsNamed(Class<?> service) throws IOException {
    install(service, "org.example.Gone");
    assertThat(problem(SMALLEST))
        .startsWith("plug-ins: " + service.getSimpleName())
        .contains("org.example.Gone not found");
    Problems listing = new Problems();
    Vocabulary.withPlugIns(listing);
    assertThat(listing.list()).hasSize(1);
  }

  @Test
  void storedResultsCanBeShownWithoutThePlugIn() throws IOException {
    install(CustomAccess.class, Neighbour.class.getName());
    Scenario scenario = load(accessing("{type: near-by, max_reach: $r}"));
    uninstall();
    Point point =
        ScenarioLoader.standard().withoutValidation().load(scenario.tree()).points().get(0);
    assertThat(point.tree()).isEqualTo(scenario.points().get(0).tree());
    assertThatThrownBy(point::system).hasMessageContaining("unknown access pattern \"near-by\"");
  }
}
