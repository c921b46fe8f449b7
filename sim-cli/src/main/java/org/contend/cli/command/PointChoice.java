package org.contend.cli.command;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.contend.cli.format.Numbers;
import org.contend.scenario.Point;
import org.contend.scenario.Scenario;
import org.contend.scenario.read.caption.ValueText;

/** Helps a user to narrow a sweep to the one point that a command needs. */
final class PointChoice {
  private PointChoice() {}

  /** Says how many points there are, and gives the options that would choose the last. */
  static String advice(Scenario scenario) {
    List<Point> points = scenario.points();
    Map<String, Object> first = points.get(0).variables();
    String options =
        points.get(points.size() - 1).variables().entrySet().stream()
            .filter(variable -> !variable.getValue().equals(first.get(variable.getKey())))
            .map(variable -> "--set " + variable.getKey() + "=" + plain(variable.getValue()))
            .collect(Collectors.joining(" "));
    return "this scenario has "
        + Numbers.count(points.size(), "point")
        + ": choose one, as with "
        + (options.isEmpty() ? "--set" : options);
  }

  private static String plain(Object value) {
    String text = ValueText.text(value);
    return text.matches("[\\w.+-]+") ? text : "...";
  }
}
