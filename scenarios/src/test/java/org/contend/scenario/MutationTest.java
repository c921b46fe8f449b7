package org.contend.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Whatever happens to a scenario, it is accepted and resolves stably, or it is refused cleanly. */
@StatisticsReport(onFailureOnly = true)
class MutationTest {
  private static final List<BundledScenario> EXAMPLES = BundledScenario.in("examples");
  private static final Map<BundledScenario, List<String>> PATHS = new HashMap<>();
  private static final Pattern TOKEN = Pattern.compile("[-\\w.$%]+|\\S");
  private static final List<String> VALUES =
      List.of(
          "0",
          "1",
          "2",
          "-1",
          "0.5",
          "1e308",
          "1e-320",
          "9223372036854775807",
          ".nan",
          "1/0",
          "50%",
          "$N",
          "$K",
          "$N / 2",
          "$",
          "$$",
          "auto",
          "none",
          "true",
          "null",
          "''",
          "[]",
          "{}",
          "[1, 2]",
          "[[1]]",
          "{type: $N}",
          "uniform",
          "random",
          "{type: geometric, p: 1}",
          "{from: 1, to: 2}",
          "{count: 1}",
          "asynchronous",
          "é");
  private static final List<String> MARKS =
      List.of(
          "",
          ":",
          ",",
          "[",
          "]",
          "{",
          "}",
          "\"",
          "'",
          "\t",
          "\n",
          "\n- ",
          "\n---\n",
          "&a ",
          "*a",
          "<<",
          "#",
          "/*",
          "//",
          "!",
          "|",
          "?",
          "\\",
          "%",
          "\0",
          "\"\\UFFFFFFFF\"");
  private static final List<String> KEYS =
      List.of(
          "N",
          "K",
          "sweep.N",
          "processors",
          "memories",
          "count",
          "think",
          "service",
          "access",
          "type",
          "run",
          "precision",
          "cycles",
          "0",
          "1",
          "name",
          "models",
          "transient",
          "compare",
          "cases",
          "sweep",
          "timing",
          "variable",
          "baseline");

  @Property(tries = 400, seed = "1")
  void editedFiles(@ForAll long seed) {
    Random random = new Random(seed);
    BundledScenario example = pick(EXAMPLES, random);
    String text = example.text().replaceAll("(?m)(#|//).*$|^.?\\s*\"?description.*$", "");
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      var tokens = TOKEN.matcher(text).results().toList();
      var token = pick(tokens, random);
      String other =
          pick(
              pick(
                  List.of(VALUES, VALUES, MARKS, KEYS, List.of(pick(tokens, random).group())),
                  random),
              random);
      text = text.substring(0, token.start()) + other + text.substring(token.end());
    }
    judge(loaderFor(example), text.getBytes(StandardCharsets.UTF_8));
  }

  @Property(tries = 400, seed = "2")
  void overriddenFiles(@ForAll long seed) {
    Random random = new Random(seed);
    BundledScenario example = pick(EXAMPLES, random);
    List<String> overrides = new ArrayList<>();
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      List<String> paths = PATHS.computeIfAbsent(example, MutationTest::paths);
      String path = pick(paths, random) + (random.nextInt(4) == 0 ? "." + pick(KEYS, random) : "");
      overrides.add(path + "=" + pick(VALUES, random));
    }
    judge(
        loaderFor(example).withOverrides(overrides),
        example.text().getBytes(StandardCharsets.UTF_8));
  }

  @Property(tries = 100, seed = "3")
  void damagedBytes(@ForAll long seed) {
    Random random = new Random(seed);
    BundledScenario example = pick(EXAMPLES, random);
    byte[] bytes =
        example
            .text()
            .getBytes(pick(List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16), random));
    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    judge(
        loaderFor(example),
        random.nextBoolean() ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length)));
  }

  @Provide
  Arbitrary<String> arithmetic() {
    return Arbitraries.of(
            "1", "0", "2.5", "1e300", "7%", "$N", "$N", "$", "+", "-", "*", "/", "^", "(", ")",
            "min(", "log2(", "floor(", ",", " ", "e", "_", "0x")
        .list()
        .ofMinSize(1)
        .ofMaxSize(6)
        .map(tokens -> String.join("", tokens));
  }

  @Property(tries = 300, seed = "4")
  void expressions(@ForAll("arithmetic") String text) {
    String scenario =
        "sweep: {N: [0, 3]}\ntiming: asynchronous\nmemories: 1\nprocessors: {count: 1, think: '"
            + text
            + "'}";
    judge(ScenarioLoader.standard(), scenario.getBytes(StandardCharsets.UTF_8));
  }

  private static void judge(ScenarioLoader loader, byte[] file) {
    Scenario scenario = null;
    try {
      scenario = loader.load(file, "a.yaml");
    } catch (ScenarioException e) {
      assertThat(e.getMessage().lines())
          .hasSameSizeAs(e.problems())
          .isNotEmpty()
          .allMatch(line -> line.startsWith("a.yaml") || line.startsWith("--set "))
          .noneMatch(line -> line.contains("Exception") || line.contains("java."));
    }
    Statistics.collect(scenario != null);
    Statistics.coverage(
        outcomes -> {
          outcomes.check(true).percentage(share -> share > 2);
          outcomes.check(false).percentage(share -> share > 2);
        });
    if (scenario != null) {
      Scenario again =
          ScenarioLoader.standard().withFolder(scenario.folder()).load(scenario.tree());
      assertThat(again.tree().toString()).isEqualTo(scenario.tree().toString());
      ResolvedTreeTest.assertSamePoints(scenario, again);
    }
  }

  private static List<String> paths(BundledScenario example) {
    List<String> paths = new ArrayList<>(KEYS);
    addPaths(ScenarioLoader.standard().load(example.path()).tree(), "", paths);
    return paths;
  }

  private static void addPaths(Object tree, String path, List<String> paths) {
    Map<Object, Object> below = new LinkedHashMap<>();
    if (tree instanceof Map<?, ?> map) {
      below.putAll(map);
    } else if (tree instanceof List<?> list) {
      below.put(0, list.get(0));
    }
    below.forEach(
        (key, value) -> {
          paths.add(path + key);
          addPaths(value, path + key + ".", paths);
        });
  }

  private static ScenarioLoader loaderFor(BundledScenario example) {
    return ScenarioLoader.standard().withFolder(example.path().getParent());
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
