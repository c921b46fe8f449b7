package org.contend.scenario.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.contend.core.metric.Bin;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.core.run.SimulationResult;

/** Made-up results that fill every part of the format. */
public final class Samples {

  private Samples() {}

  public static PointResult point(int processors) {
    Estimate figure = new Estimate(processors / 3.0, 0.002);
    Map<Metric, Estimate> metrics =
        Map.of(Metric.THROUGHPUT, figure, Metric.WAIT_MAX, Estimate.withoutInterval(3));
    SimulationResult simulation =
        new SimulationResult(
            12_345_678_901_234L,
            10,
            1e6,
            500,
            true,
            everywhere(metrics),
            List.of(new Bin(0, 1, figure), new Bin(1, Double.POSITIVE_INFINITY, figure)),
            List.of(new Bin(0, 1, figure)),
            Map.of(Metric.ARRIVALS, List.of(figure, figure)),
            List.of(1),
            List.of("processor 1 starved"),
            Map.of(Metric.THROUGHPUT, List.of(1 / 3.0, 2 / 3.0)));
    Prediction prediction = Prediction.against(1.5, figure.mean());
    ModelResult model =
        new ModelResult(
            true,
            true,
            everywhere(Map.of(Metric.THROUGHPUT, prediction)),
            List.of(prediction),
            Map.of(Metric.ARRIVALS, List.of(Prediction.of(2))),
            List.of("a note"));
    return PointResult.of(Map.of("N", processors))
        .withSimulation(simulation)
        .withModels(Map.of("strecker", model), Map.of("takacs", "needs asynchronous timing"))
        .withBestModel("strecker")
        .withDifference(
            new Difference("fifo", Map.of(Metric.WAIT, Difference.Change.from(2, figure, 0.125))))
        .withCandidate(
            Candidate.of(
                4,
                List.of(
                    new Candidate.Check(
                        "wait <= 1", 1, Optional.of(figure), Candidate.Outcome.MISSES))))
        .withError("a \"model\" failed");
  }

  public static Results results(String name) {
    return Results.of("0.1.0", Map.of("name", name), List.of(point(4), point(5)));
  }

  private static <V> Figures<V> everywhere(Map<Metric, V> metrics) {
    return new Figures<>(
        metrics,
        List.of(new Figures.Group<>("cpu", metrics)),
        List.of(new Figures.Group<>("memory", metrics)),
        List.of(new Figures.Pair<>("cpu", "memory", metrics)),
        List.of(metrics, metrics),
        List.of(metrics));
  }
}
