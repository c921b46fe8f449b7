package org.contend.scenario.ask.sizing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.contend.core.part.InvalidValueException;
import org.contend.core.part.Require;
import org.contend.scenario.Point;
import org.contend.scenario.Scenario;
import org.contend.scenario.read.expression.Reference;

/** The design question: what a point must meet, and what it costs. */
public final class Goal {

  private static final String MINIMIZE = "minimize";

  private final Scenario scenario;
  private final List<Requirement> requirements;
  private final String cost;
  private final double[] costs;

  private Goal(Scenario scenario, List<Requirement> requirements, String cost) {
    this.scenario = scenario;
    this.requirements = requirements;
    this.cost = cost;
    this.costs =
        scenario.points().stream().mapToDouble(point -> evaluate(MINIMIZE, cost, point)).toArray();
    requirements.forEach(this::check);
  }

  /**
   * Reads the question and checks it at every point; throws {@link InvalidValueException}.
   *
   * @param scenario its points are the candidates
   * @param requirements such as {@code wait <= 0.25} or {@code gpu.throughput >= 0.9 * $N}
   * @param cost arithmetic on the variables; may be left out where only one of them varies
   */
  public static Goal of(Scenario scenario, List<String> requirements, Optional<String> cost) {
    Require.that(
        !requirements.isEmpty(), Requirement.KEY, "needs a requirement, such as 'wait <= 0.5'");
    List<Requirement> parsed = requirements.stream().map(Requirement::parse).toList();
    return new Goal(scenario, parsed, cost.orElseGet(() -> onlyVariable(scenario)).strip());
  }

  /** The expression to minimize. */
  public String cost() {
    return cost;
  }

  Scenario scenario() {
    return scenario;
  }

  List<Requirement> requirements() {
    return requirements;
  }

  double costOf(int point) {
    return costs[point];
  }

  static double evaluate(String key, String expression, Point point) {
    String quoting = ". Write variables as $NAME, in single quotes so that the shell leaves them";
    Require.that(!expression.isBlank(), key, "is empty" + quoting);
    try {
      return point.evaluate(expression) + 0.0;
    } catch (IllegalArgumentException e) {
      String hint = (expression + e.getMessage()).contains("$") ? "" : quoting;
      throw new InvalidValueException(key, "\"" + expression + "\": " + e.getMessage() + hint);
    }
  }

  private static String onlyVariable(Scenario scenario) {
    Map<String, Object> first = scenario.points().get(0).variables();
    List<String> varying =
        scenario.variables().stream()
            .filter(
                name ->
                    scenario.points().stream()
                        .anyMatch(
                            point -> !Objects.equals(point.variables().get(name), first.get(name))))
            .toList();
    Require.that(
        !scenario.variables().isEmpty(),
        "sweep",
        "the scenario has no sweep, so there is nothing to choose from: give several values, as in"
            + " -M 8,16,32");
    Require.that(
        varying.size() <= 1 && (varying.size() == 1 || scenario.variables().size() == 1),
        MINIMIZE,
        "say what a point costs, as in --minimize '"
            + scenario.variables().stream().map(Reference::to).collect(Collectors.joining(" + "))
            + "'");
    return Reference.to((varying.isEmpty() ? scenario.variables() : varying).get(0));
  }

  private void check(Requirement requirement) {
    Optional<String> misfit = Optional.of("");
    double leastLimit = Double.POSITIVE_INFINITY;
    for (Point point : scenario.points()) {
      Require.that(
          point.transientSettings().isEmpty(),
          "transient",
          "a transient has no steady figures to size by");
      leastLimit = Math.min(leastLimit, requirement.limitAt(point));
      // One point that has the figure is enough: the others will be undecided.
      misfit = misfit.flatMap(earlier -> requirement.misfit(point.system()));
    }
    if (misfit.isPresent()) {
      throw new InvalidValueException(
          Requirement.KEY,
          misfit.get().replace("this system has no ", "no point of this scenario has a "));
    }
    requirement.checkUnit(leastLimit);
  }
}
