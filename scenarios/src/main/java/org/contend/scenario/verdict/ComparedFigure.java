package org.contend.scenario.verdict;

import java.util.List;
import java.util.Optional;
import org.contend.core.metric.Metric;

/**
 * One published quantity over the points of a scenario.
 *
 * @param label what the source calls it
 * @param metric what it is
 * @param group the processor or memory group that it belongs to, if not to the whole system
 * @param models the source's own models of it
 * @param entries in the order of the points
 */
public record ComparedFigure(
    String label, Metric metric, Optional<String> group, List<String> models, List<Entry> entries) {

  public ComparedFigure {
    models = List.copyOf(models);
    entries = List.copyOf(entries);
  }
}
