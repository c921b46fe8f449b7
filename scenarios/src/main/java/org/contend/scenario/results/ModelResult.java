package org.contend.scenario.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;

/**
 * One model's answer at one point, beside the simulation if there was one.
 *
 * @param exact whether the answer is exact for this system
 * @param fitted whether the model was given a system fitted to the traces or strides
 * @param figures the metrics that the model predicts
 * @param queueDistribution the share of time that 0, 1, 2, … requests wait at a module
 * @param byCycle each metric of a transient, from cycle 0
 * @param notes what the user should know before trusting the answer
 */
public record ModelResult(
    boolean exact,
    boolean fitted,
    Figures<Prediction> figures,
    List<Prediction> queueDistribution,
    Map<Metric, List<Prediction>> byCycle,
    List<String> notes) {

  public ModelResult {
    queueDistribution = List.copyOf(queueDistribution);
    byCycle = Metric.ordered(byCycle);
    notes = List.copyOf(notes);
  }

  /** The figure of the whole system, if the model predicts it. */
  public Optional<Prediction> predicted(Metric metric) {
    return Optional.ofNullable(figures.metrics().get(metric));
  }
}
