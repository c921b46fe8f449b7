package org.contend.cli.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;

/** What a figure is about: the whole system, a group, or one group's requests to another. */
record Place(String kind, String name) {
  static final Place SYSTEM = new Place("system", "the whole system");

  /** The metrics at each place but the whole system. A side's only group would just repeat it. */
  static <V> Map<Place, Map<Metric, V>> partsOf(Figures<V> figures) {
    Map<Place, Map<Metric, V>> parts = new LinkedHashMap<>();
    if (figures.processorGroups().size() > 1) {
      figures
          .processorGroups()
          .forEach(
              group ->
                  parts.put(
                      new Place("processors", "processors " + group.name()), group.metrics()));
    }
    if (figures.memoryGroups().size() > 1) {
      figures
          .memoryGroups()
          .forEach(
              group ->
                  parts.put(new Place("memories", "modules " + group.name()), group.metrics()));
    }
    if (figures.pairs().size() > 1) {
      for (Figures.Pair<V> pair : figures.pairs()) {
        parts.put(
            new Place("pair", pair.processorGroup() + " at " + pair.memoryGroup()), pair.metrics());
      }
    }
    return parts;
  }
}
