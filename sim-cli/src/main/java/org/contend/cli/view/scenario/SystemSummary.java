package org.contend.cli.view.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.contend.cli.format.Numbers;
import org.contend.cli.format.Page;

/** Describes a system: in a line or, with several groups, in a line for each. */
public final class SystemSummary {
  private SystemSummary() {}

  public static void write(StoredScenario setting, Page page) {
    ScenarioBranch system = setting.tree();
    List<String> parts = new ArrayList<>();
    parts.addAll(lines(system.items("processors"), SystemSummary::processors));
    parts.addAll(lines(system.items("memories"), SystemSummary::modules));
    boolean grouped = parts.size() > 2;
    parts.add(rules(setting));
    if (grouped) {
      page.items(parts);
    } else {
      page.paragraph(String.join(", ", parts));
    }
  }

  private static List<String> lines(
      List<ScenarioBranch> groups, Function<ScenarioBranch, String> describe) {
    List<String> lines = new ArrayList<>();
    for (ScenarioBranch group : groups) {
      String name = groups.size() > 1 ? group.text("name").map(n -> n + ": ").orElse("") : "";
      lines.add(name + describe.apply(group));
    }
    return lines;
  }

  private static String processors(ScenarioBranch group) {
    StringJoiner traits = inBrackets();
    time(group, "think", 0).ifPresent(traits::add);
    access(group).ifPresent(traits::add);
    group.text("fork").filter(fork -> !fork.equals("1")).ifPresent(k -> traits.add("fork " + k));
    time(group, "service", 1).ifPresent(traits::add);
    return counted(group, "processor", "processors") + traits;
  }

  private static String modules(ScenarioBranch group) {
    StringJoiner traits = inBrackets();
    time(group, "service", 1).ifPresent(traits::add);
    group.text("arbiter").ifPresent(traits::add);
    return counted(group, "module", "modules") + traits;
  }

  private static String rules(StoredScenario setting) {
    ScenarioBranch system = setting.tree();
    StringJoiner rules = new StringJoiner(", ");
    rules.add(
        system.has("interconnect", "count")
            ? buses(system.items("interconnect").get(0))
            : system.text("interconnect").orElse("crossbar"));
    if (setting.isClocked()) {
      system.text("resubmission").ifPresent(policy -> rules.add(policy + " resubmission"));
    } else {
      rules.add("no clock");
    }
    setting.mapping().ifPresent(mapping -> rules.add("mapping " + mapping));
    return rules.toString();
  }

  private static String buses(ScenarioBranch buses) {
    return counted(buses, "bus", "buses")
        + buses.text("arbiter").map(name -> " (" + name + ")").orElse("");
  }

  /** A distribution, without a shift that goes without saying. */
  private static Optional<String> time(ScenarioBranch group, String key, int usualMin) {
    return group
        .text(key)
        .map(text -> key + " " + text.replaceAll(" min=" + usualMin + "(?=$|[,\\]])", ""));
  }

  private static Optional<String> access(ScenarioBranch group) {
    List<ScenarioBranch> files = group.items("access", "files");
    return switch (files.size()) {
      case 0 -> group.text("access");
      case 1 -> files.get(0).text().map(path -> "trace " + path.replaceFirst(".*[/\\\\]", ""));
      default -> Optional.of(files.size() + " traces");
    };
  }

  /** A group that is no map stands for its count. */
  private static String counted(ScenarioBranch group, String one, String many) {
    ScenarioBranch count = group.has("count") ? group.items("count").get(0) : group;
    String number =
        count.number().map(n -> Numbers.count(n.longValue())).or(count::text).orElseThrow();
    return number + " " + (number.equals("1") ? one : many);
  }

  private static StringJoiner inBrackets() {
    return new StringJoiner(", ", " (", ")").setEmptyValue("");
  }
}
