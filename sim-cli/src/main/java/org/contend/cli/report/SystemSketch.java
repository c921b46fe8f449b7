package org.contend.cli.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.contend.cli.view.StoredScenario;
import org.contend.scenario.read.grammar.SystemOutline;
import org.jspecify.annotations.Nullable;

/**
 * What the diagram needs of a point's system. It comes from the point's resolved scenario, which is
 * there even when a trace file or a plug-in is not.
 *
 * @param interconnect its label, such as "4 buses"
 * @param buses how many; absent on a crossbar
 * @param rules what holds for the whole system, by key
 */
record SystemSketch(
    Side processors,
    Side modules,
    String interconnect,
    @Nullable Long buses,
    Map<String, String> rules) {
  private static final int MOST_GROUPS = 6;

  /** The first groups of a side, and how many groups and units it has in all. */
  record Side(List<Group> groups, int groupCount, long count) {}

  record Group(String name, long count, List<String> traits) {}

  static SystemSketch of(Map<String, Object> tree) {
    SystemOutline system = StoredScenario.of(tree).system();
    Map<String, String> rules = new LinkedHashMap<>();
    system.rules().forEach(rule -> rules.put(rule.key(), rule.value()));
    return new SystemSketch(
        side(system.processors()),
        side(system.modules()),
        system.interconnect().title(),
        system.interconnect().count().orElse(null),
        rules);
  }

  private static Side side(List<SystemOutline.Part> parts) {
    List<Group> groups = parts.stream().map(SystemSketch::group).toList();
    return new Side(
        groups.stream().limit(MOST_GROUPS).toList(),
        groups.size(),
        groups.stream().mapToLong(Group::count).sum());
  }

  private static Group group(SystemOutline.Part part) {
    List<String> traits =
        part.traits().stream().map(trait -> trait.key() + ": " + trait.value()).toList();
    return new Group(part.name(), part.count().orElse(1L), traits);
  }
}
