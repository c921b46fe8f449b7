package org.contend.analytic.frame;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.contend.core.access.FavouriteAccess;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

/**
 * Processors that behave alike.
 *
 * @param group the processor group whose times, fork and access pattern they have
 * @param home their own module under favourite access, otherwise -1
 * @param members how many of them belong to each processor group
 * @param count how many they are in all
 */
public record ProcessorClass(int group, int home, SortedMap<Integer, Integer> members, int count) {
  private record SourceKind(ProcessorGroup behaviour, int home) {}

  /** Splits groups by their favourite module, and joins those that behave alike if asked to. */
  public static List<ProcessorClass> of(Multiprocessor system, boolean joinAlike) {
    Map<SourceKind, SortedMap<Integer, Integer>> kinds = new LinkedHashMap<>();
    int modules = system.modules();
    int first = 0;
    for (int index = 0; index < system.processorGroups().size(); index++) {
      ProcessorGroup group = system.processorGroups().get(index);
      ProcessorGroup behaviour =
          new ProcessorGroup(
              joinAlike ? "" : group.name(),
              1,
              group.think(),
              group.access(),
              group.fork(),
              group.service(),
              group.latency(),
              group.outstanding(),
              group.port(),
              group.broadcast(),
              group.cache());
      int homes = homes(group, modules);
      for (int i = 0; i < homes; i++) {
        int home = group.access() instanceof FavouriteAccess ? (first + i) % modules : -1;
        int count = (group.count() - i + homes - 1) / homes;
        kinds
            .computeIfAbsent(new SourceKind(behaviour, home), kind -> new TreeMap<>())
            .put(index, count);
      }
      first += group.count();
    }
    List<ProcessorClass> sources = new ArrayList<>();
    kinds.forEach(
        (kind, members) -> {
          int count = members.values().stream().mapToInt(size -> size).sum();
          sources.add(new ProcessorClass(members.firstKey(), kind.home(), members, count));
        });
    return sources;
  }

  /** Into how many sources a group falls. */
  static int homes(ProcessorGroup group, int modules) {
    return group.access() instanceof FavouriteAccess ? Math.min(group.count(), modules) : 1;
  }
}
