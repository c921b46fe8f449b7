package org.contend.scenario.read.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.contend.scenario.read.caption.Caption;
import org.contend.scenario.read.caption.ScenarioBranch;
import org.contend.scenario.read.caption.ValueText;
import org.contend.scenario.read.shape.Key;
import org.contend.scenario.read.shape.Section;

/**
 * The system of a resolved scenario in words, as the captions of its keys give it. It needs no
 * trace file and no plug-in, so stored results can be shown anywhere.
 *
 * @param rules what holds for the whole system, the interconnect first
 */
public record SystemOutline(
    List<Part> processors, List<Part> modules, Part interconnect, List<Trait> rules) {
  private static final Vocabulary BUILT_IN = Vocabulary.builtIn();
  private static final Set<String> PARTS = Set.of("processors", "memories", "interconnect");

  /**
   * One key that is worth a mention.
   *
   * @param phrase its words in a sentence; may be empty
   */
  public record Trait(String key, String value, String phrase) {}

  /**
   * A group, or the interconnect.
   *
   * @param count absent where it has none, or a variable gives it
   * @param title such as "4 buses" or "crossbar"
   */
  public record Part(String name, Optional<Long> count, String title, List<Trait> traits) {
    /** Such as "4 modules (service 1, fifo)". */
    public String phrase() {
      String details = phrases(traits);
      return details.isEmpty() ? title : title + " (" + details + ")";
    }
  }

  public static SystemOutline of(ScenarioBranch scenario) {
    Grammar grammar = BUILT_IN.grammar(null);
    Part interconnect = interconnect(scenario);
    List<Trait> rules = new ArrayList<>();
    rules.add(
        new Trait(
            "interconnect",
            scenario.text("interconnect").orElse(interconnect.title()),
            interconnect.phrase()));
    rules.addAll(traits(grammar.point(), scenario, scenario));
    return new SystemOutline(
        groups(grammar.groups().processors(), "processors", scenario),
        groups(grammar.groups().memories(), "memories", scenario),
        interconnect,
        rules);
  }

  /** The traits' phrases, between commas. */
  public static String phrases(List<Trait> traits) {
    return traits.stream()
        .map(Trait::phrase)
        .filter(phrase -> !phrase.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static List<Part> groups(Section keys, String key, ScenarioBranch scenario) {
    return scenario.items(key).stream().map(group -> part(keys, group, scenario)).toList();
  }

  private static Part interconnect(ScenarioBranch scenario) {
    Optional<Section> keys =
        scenario
            .text("interconnect", "type")
            .flatMap(BUILT_IN.interconnects().shape()::parametersOf);
    return keys.isPresent()
        ? part(keys.get(), scenario.at("interconnect").orElseThrow(), scenario)
        : new Part(
            "", Optional.empty(), scenario.text("interconnect").orElse("crossbar"), List.of());
  }

  /** A part goes by its count, or else by its type. A group that is no map stands for its count. */
  private static Part part(Section keys, ScenarioBranch part, ScenarioBranch scenario) {
    String title = part.text("type").orElse("");
    for (Key key : keys.keys()) {
      if (key.name().equals("count")) {
        title = key.caption().wording().phrase("count", part.at("count").orElse(part), scenario);
      }
    }
    return new Part(
        part.text("name").orElse(""),
        part.number("count").map(Number::longValue),
        title,
        traits(keys, part, scenario));
  }

  private static List<Trait> traits(Section keys, ScenarioBranch part, ScenarioBranch scenario) {
    List<Trait> traits = new ArrayList<>();
    for (Key key : keys.keys()) {
      Caption caption = key.caption();
      ScenarioBranch value = part.at(key.name()).orElse(null);
      if (value == null
          || key.name().equals("count")
          || PARTS.contains(key.name())
          || !caption.condition().test(scenario)) {
        continue;
      }
      Object fallback = key.fallback();
      if (caption.atDefault()
          || fallback == null
          || !ValueText.text(fallback).equals(value.toString())) {
        traits.add(
            new Trait(
                key.name(),
                value.toString(),
                caption.wording().phrase(key.name(), value, scenario)));
      }
    }
    return traits;
  }
}
