package org.contend.cli.view.results;

import java.util.List;
import java.util.Optional;
import org.contend.core.metric.Metric;

/**
 * What the reader asked to see.
 *
 * @param metrics in place of the usual ones, if there are any
 * @param group the processor or memory group that a sweep shows in place of the whole system
 * @param rows whether a sweep of two variables has a row for each point, and no grid
 * @param details whether every point is shown in full, down to each processor and module
 */
public record Selection(
    List<Metric> metrics, Optional<String> group, boolean rows, boolean details) {
  public static final Selection USUAL = new Selection(List.of(), Optional.empty(), false, false);

  List<Metric> metricsOr(List<Metric> usual) {
    return metrics.isEmpty() ? usual : metrics;
  }
}
