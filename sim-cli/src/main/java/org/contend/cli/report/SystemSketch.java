package org.contend.cli.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.contend.cli.view.scenario.ScenarioBranch;
import org.contend.cli.view.scenario.StoredScenario;
import org.jspecify.annotations.Nullable;

/**
 * What the diagram needs of a point's system. It comes from the point's resolved scenario, which is
 * there even when a trace file or a plug-in is not.
 *
 * @param buses how many; absent on a crossbar
 * @param rules what holds for the whole system, by key
 */
record SystemSketch(
    Side processors, Side modules, @Nullable Long buses, Map<String, String> rules) {
  private static final int MOST_GROUPS = 6;

  /** The first groups of a side, and how many groups and units it has in all. */
  record Side(List<Group> groups, int groupCount, long count) {}

  record Group(String name, long count, List<String> traits) {}

  static SystemSketch of(Map<String, Object> tree) {
    StoredScenario setting = StoredScenario.of(tree);
    ScenarioBranch point = setting.tree();
    Map<String, String> rules = new LinkedHashMap<>();
    for (String key : List.of("interconnect", "timing", "resubmission")) {
      point.text(key).ifPresent(text -> rules.put(key, text));
    }
    setting.mapping().ifPresent(text -> rules.put("mapping", text));
    return new SystemSketch(
        side(point.items("processors"), "think", "access", "fork", "service"),
        side(point.items("memories"), "service", "arbiter"),
        point.number("interconnect", "count").map(Number::longValue).orElse(null),
        rules);
  }

  private static Side side(List<ScenarioBranch> groups, String... keys) {
    return new Side(
        groups.stream().limit(MOST_GROUPS).map(group -> group(group, keys)).toList(),
        groups.size(),
        groups.stream().mapToLong(SystemSketch::count).sum());
  }

  private static Group group(ScenarioBranch group, String... keys) {
    List<String> traits =
        Stream.of(keys)
            .flatMap(key -> group.text(key).map(text -> key + ": " + text).stream())
            .filter(trait -> !trait.equals("fork: 1"))
            .toList();
    return new Group(group.text("name").orElse(""), count(group), traits);
  }

  private static long count(ScenarioBranch group) {
    return group.number("count").orElse(1).longValue();
  }
}
