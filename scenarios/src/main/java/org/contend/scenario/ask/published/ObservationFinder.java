package org.contend.scenario.ask.published;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Intervals;
import org.contend.core.metric.Metric;
import org.contend.core.part.InvalidValueException;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.scenario.ask.ScopedMetric;
import org.contend.scenario.read.tree.Spelling;
import org.contend.scenario.results.PointResult;

/** Finds one quantity in the results of each point. */
record ObservationFinder(ScopedMetric quantity) {
  private static final List<Metric> OF_TRANSIENT =
      List.of(Metric.THROUGHPUT, Metric.QUEUE_LENGTH, Metric.MEMORY_UTILIZATION, Metric.ARRIVALS);

  /** Texts differ in how these count a request that waits for ever. */
  private static final List<Metric> OF_COMPLETED_REQUESTS =
      List.of(
          Metric.WAIT,
          Metric.RESPONSE,
          Metric.WAIT_P50,
          Metric.WAIT_P95,
          Metric.WAIT_P99,
          Metric.WAIT_MAX);

  /** Refuses the figure unless a run at the site gives this quantity. */
  void checkFits(Published.Site site, KeyedNode figure) {
    Multiprocessor system = site.system();
    Metric metric = quantity.metric();
    Optional<String> group = quantity.group();
    if (site.cycles() > 0 && (group.isPresent() || !OF_TRANSIENT.contains(metric))) {
      List<String> labels = OF_TRANSIENT.stream().map(Metric::label).toList();
      throw figure.refuse("a transient gives only the whole system's " + Spelling.oneOf(labels));
    }
    Optional<InvalidValueException> misfit =
        site.cycles() == 0 ? quantity.misfit(system) : Optional.empty();
    if (misfit.isPresent()) {
      throw figure.find(misfit.get().key()).orElse(figure).refuse(misfit.get().problem());
    }
  }

  /** The quantity at a point: once, or for each of the cycles of a transient. */
  List<Observation> observe(Published.Site site, PointResult point) {
    int degrees = point.simulation().map(this::degreesOfFreedom).orElse(0);
    double factor = Intervals.studentFactor(site.confidence(), degrees);
    Observation.Attempt attempt = Observation.Attempt.of(point);
    Optional<String> doubt = point.simulation().flatMap(run -> doubt(site.system(), run));
    List<Observation> observations = new ArrayList<>();
    for (Map<String, Object> variables : VariableValues.all(site)) {
      int at = site.cycles() > 0 ? observations.size() : -1;
      Optional<Estimate> simulated =
          point.simulation().flatMap(result -> pick(result.figures(), result.byCycle(), at));
      Map<String, Double> models = new LinkedHashMap<>();
      point
          .models()
          .forEach(
              (name, model) ->
                  pick(model.figures(), model.byCycle(), at)
                      .ifPresent(prediction -> models.put(name, prediction.value())));
      double error = simulated.map(Estimate::halfWidth).orElse(0.0) / factor;
      observations.add(
          new Observation(variables, simulated, degrees, error, models, doubt, attempt));
    }
    return observations;
  }

  private Optional<String> doubt(Multiprocessor system, SimulationResult run) {
    if (OF_COMPLETED_REQUESTS.contains(quantity.metric()) && coversStarved(system, run.starved())) {
      return Optional.of("a processor starved, so some waits never end");
    }
    return run.converged() ? Optional.empty() : Optional.of("the run did not converge");
  }

  /** Only the figure of a processor group can leave the starved processors out. */
  private boolean coversStarved(Multiprocessor system, List<Integer> starved) {
    int next = 0;
    for (ProcessorGroup group : system.processorGroups()) {
      int first = next;
      int end = first + group.count();
      if (quantity.group().equals(Optional.of(group.name()))) {
        return starved.stream().anyMatch(processor -> processor >= first && processor < end);
      }
      next = end;
    }
    return !starved.isEmpty();
  }

  private int degreesOfFreedom(SimulationResult result) {
    List<Double> samples = result.samples().getOrDefault(quantity.metric(), List.of());
    return Math.max(1, (samples.isEmpty() ? result.replications() : samples.size()) - 1);
  }

  private <V> Optional<V> pick(Figures<V> figures, Map<Metric, List<V>> byCycle, int cycle) {
    if (cycle < 0) {
      return quantity.in(figures);
    }
    List<V> series = byCycle.getOrDefault(quantity.metric(), List.of());
    return cycle < series.size() ? Optional.of(series.get(cycle)) : Optional.empty();
  }
}
