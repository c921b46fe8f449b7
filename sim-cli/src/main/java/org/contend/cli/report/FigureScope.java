package org.contend.cli.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;

/** What a figure is about: the whole system, a group, or one group's requests to another. */
record FigureScope(String kind, String name) {
  static final FigureScope SYSTEM = new FigureScope("system", "the whole system");

  /** The metrics at each place but the whole system. A side's only group would just repeat it. */
  static <V> Map<FigureScope, Map<Metric, V>> partsOf(Figures<V> figures) {
    Map<FigureScope, Map<Metric, V>> parts = new LinkedHashMap<>();
    if (figures.processorGroups().size() > 1) {
      figures
          .processorGroups()
          .forEach(
              group ->
                  parts.put(
                      new FigureScope("processors", "processors " + group.name()),
                      group.metrics()));
    }
    if (figures.memoryGroups().size() > 1) {
      figures
          .memoryGroups()
          .forEach(
              group ->
                  parts.put(
                      new FigureScope("memories", "modules " + group.name()), group.metrics()));
    }
    if (figures.pairs().size() > 1) {
      for (Figures.Pair<V> pair : figures.pairs()) {
        parts.put(
            new FigureScope("pair", pair.processorGroup() + " at " + pair.memoryGroup()),
            pair.metrics());
      }
    }
    return parts;
  }
}
