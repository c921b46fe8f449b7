package org.contend.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.scenario.results.ModelResult;
import org.contend.scenario.results.PointResult;
import org.jspecify.annotations.Nullable;

/**
 * Packs each point's figures into a bare list. What they mean is said by a layout, which most
 * points of a sweep share; that makes the page several times smaller than results.json.
 */
final class FigurePacker {
  private final Sources sources;
  private final int mostParts;
  private final Numbering<FigureScope> places = new Numbering<>();
  private final Numbering<Layout> layouts = new Numbering<>();

  /** A run of figures in the list, one for each metric. */
  record Block(int source, int place, List<String> metrics) {}

  /** The models are given by their numbers as sources. */
  record Layout(
      List<Block> blocks,
      List<Integer> models,
      List<Integer> exact,
      List<Integer> fitted,
      @Nullable Integer best,
      boolean lacksGroups) {}

  record Packed(int layout, List<PackedFigure> figures) {}

  /** Of a point's groups and pairs of groups, only the first {@code mostParts} are packed. */
  FigurePacker(Sources sources, int mostParts) {
    this.sources = sources;
    this.mostParts = mostParts;
    places.numberOf(FigureScope.SYSTEM);
  }

  Packed pack(PointResult point, Map<Metric, Double> printed) {
    Packing packing = new Packing();
    packing.add(Sources.PRINTED, FigureScope.SYSTEM, printed, PackedFigure::of);
    point
        .simulation()
        .ifPresent(run -> packing.addAll(Sources.SIMULATION, run.figures(), PackedFigure::of));
    point
        .difference()
        .ifPresent(
            paired ->
                packing.add(
                    Sources.DIFFERENCE, FigureScope.SYSTEM, paired.metrics(), PackedFigure::of));
    point
        .models()
        .forEach(
            (name, model) ->
                packing.addAll(sources.ofModel(name), model.figures(), PackedFigure::of));
    Layout layout =
        new Layout(
            packing.blocks,
            models(point, model -> true),
            models(point, ModelResult::exact),
            models(point, ModelResult::fitted),
            point.bestModel().map(sources::ofModel).orElse(null),
            packing.lacksGroups);
    return new Packed(layouts.numberOf(layout), packing.figures);
  }

  List<FigureScope> places() {
    return places.things();
  }

  List<Layout> layouts() {
    return layouts.things();
  }

  private List<Integer> models(PointResult point, Predicate<ModelResult> wanted) {
    return point.models().entrySet().stream()
        .filter(model -> wanted.test(model.getValue()))
        .map(model -> sources.ofModel(model.getKey()))
        .toList();
  }

  private final class Packing {
    final List<Block> blocks = new ArrayList<>();
    final List<PackedFigure> figures = new ArrayList<>();
    boolean lacksGroups;

    <V> void addAll(int source, Figures<V> all, Function<V, PackedFigure> stored) {
      add(source, FigureScope.SYSTEM, all.metrics(), stored);
      Map<FigureScope, Map<Metric, V>> parts = FigureScope.partsOf(all);
      parts.entrySet().stream()
          .limit(mostParts)
          .forEach(part -> add(source, part.getKey(), part.getValue(), stored));
      lacksGroups |= parts.size() > mostParts;
    }

    <V> void add(
        int source, FigureScope place, Map<Metric, V> metrics, Function<V, PackedFigure> stored) {
      if (!metrics.isEmpty()) {
        List<String> labels = metrics.keySet().stream().map(Metric::label).toList();
        blocks.add(new Block(source, places.numberOf(place), labels));
        metrics.values().forEach(value -> figures.add(stored.apply(value)));
      }
    }
  }
}
