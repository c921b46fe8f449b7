package org.contend.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.contend.core.metric.Bin;
import org.contend.core.metric.Estimate;
import org.contend.core.run.SimulationResult;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Prediction;

/** One source's distribution. A bin is a list of where it starts, where it ends, and its share. */
record HistogramData(int source, List<List<Object>> bins) {
  /** A model gives a share for each queue length, and there may be millions. */
  private static final int SINGLE_LENGTHS = 128;

  static List<HistogramData> ofWaits(PointResult point) {
    return simulated(point, SimulationResult::waitDistribution).toList();
  }

  static List<HistogramData> ofQueues(PointResult point, Sources sources) {
    Stream<HistogramData> models =
        point.models().entrySet().stream()
            .filter(model -> !model.getValue().queueDistribution().isEmpty())
            .map(
                model ->
                    of(
                        sources.ofModel(model.getKey()),
                        binned(model.getValue().queueDistribution())));
    return Stream.concat(simulated(point, SimulationResult::queueDistribution), models).toList();
  }

  private static Stream<HistogramData> simulated(
      PointResult point, Function<SimulationResult, List<Bin>> bins) {
    return point
        .simulation()
        .map(bins)
        .filter(found -> !found.isEmpty())
        .map(found -> of(Sources.SIMULATION, found))
        .stream();
  }

  private static HistogramData of(int source, List<Bin> bins) {
    Function<Bin, List<Object>> stored =
        bin ->
            List.of(
                PackedFigure.rounded(bin.from()),
                PackedFigure.rounded(bin.to()),
                PackedFigure.of(bin.share()));
    return new HistogramData(source, bins.stream().map(stored).toList());
  }

  /** Single lengths at first, where the shares are large; then bins that grow by an eighth. */
  private static List<Bin> binned(List<Prediction> shares) {
    List<Bin> bins = new ArrayList<>();
    for (int from = 0; from < shares.size(); ) {
      int to = Math.min(shares.size(), from + (from < SINGLE_LENGTHS ? 1 : from / 8));
      double share =
          shares.subList(from, to).stream().map(Prediction::value).reduce(0.0, Double::sum);
      bins.add(new Bin(from, to, Estimate.withoutInterval(share)));
      from = to;
    }
    return bins;
  }
}
