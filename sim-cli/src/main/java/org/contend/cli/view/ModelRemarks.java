package org.contend.cli.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contend.scenario.results.PointResult;

/** What the reader should know about the models of one point or of many. */
final class ModelRemarks {
  private final Tally notes = new Tally();
  private final Set<String> answered = new HashSet<>();
  private final Map<String, String> skipped = new LinkedHashMap<>();
  private int points;
  private boolean fitted;

  void add(PointResult point) {
    points++;
    Map<String, List<String>> modelsByNote = new LinkedHashMap<>();
    point
        .models()
        .forEach(
            (name, model) -> {
              answered.add(name);
              fitted |= model.fitted();
              model
                  .notes()
                  .forEach(
                      note -> modelsByNote.computeIfAbsent(note, n -> new ArrayList<>()).add(name));
            });
    modelsByNote.forEach(
        (note, models) -> notes.add(String.join(", ", models) + ": " + note, point));
    point.skipped().forEach(skipped::putIfAbsent);
  }

  /** The notes, and the models that never answered: with the reasons, or else by name alone. */
  List<String> lines(boolean reasons) {
    List<String> lines = new ArrayList<>();
    if (fitted) {
      lines.add(
          "The models are fitted: they get the think times and module weights measured from the"
              + " addresses, and take each access to be independent.");
    }
    lines.addAll(notes.lines(points));
    Map<String, List<String>> modelsByReason = new LinkedHashMap<>();
    skipped.forEach(
        (model, reason) -> {
          if (!answered.contains(model)) {
            modelsByReason.computeIfAbsent(reason, r -> new ArrayList<>()).add(model);
          }
        });
    if (reasons || answered.isEmpty() || modelsByReason.size() <= 2) {
      modelsByReason.forEach(
          (why, models) -> lines.add("Skipped " + String.join(", ", models) + ": " + why));
    } else {
      Stream<String> models = modelsByReason.values().stream().flatMap(List::stream);
      lines.add(models.collect(Collectors.joining(", ", "Skipped (--details says why): ", ".")));
    }
    return lines;
  }
}
