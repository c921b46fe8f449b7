package org.contend.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Loads scenarios from text, for tests. */
final class Loading {
  static final String SMALLEST = "processors: 4\nmemories: 4\n";

  private Loading() {}

  static Scenario load(String text, String... overrides) {
    return ScenarioLoader.standard()
        .withOverrides(List.of(overrides))
        .load(text.getBytes(StandardCharsets.UTF_8), "a.yaml");
  }

  static Point point(String text, String... overrides) {
    List<Point> points = load(text, overrides).points();
    assertThat(points).hasSize(1);
    return points.get(0);
  }

  /** The lines that refuse the scenario; none if it loads. */
  static List<String> problems(String text, String... overrides) {
    try {
      load(text, overrides);
      return List.of();
    } catch (ScenarioException e) {
      return e.getMessage().lines().toList();
    }
  }

  /** The one line that refuses the scenario. */
  static String problem(String text, String... overrides) {
    List<String> problems = problems(text, overrides);
    assertThat(problems).hasSize(1);
    return problems.get(0);
  }

  static List<Object> values(Scenario scenario, String variable) {
    return scenario.points().stream().map(point -> point.variables().get(variable)).toList();
  }

  /** Lines from one line, where they are separated by a semicolon and a space. */
  static String lines(String compact) {
    return compact.replace("; ", "\n") + "\n";
  }
}
