package org.contend.scenario.read.sweep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contend.core.part.InvalidValueException;
import org.contend.core.part.Require;
import org.contend.scenario.read.shape.AnyValue;
import org.contend.scenario.read.shape.JsonSchema;
import org.contend.scenario.read.shape.Key;
import org.contend.scenario.read.shape.ReadContext;
import org.contend.scenario.read.shape.Section;
import org.contend.scenario.read.shape.VariableUses;
import org.contend.scenario.read.shape.Verbatim;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Problems;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.read.tree.Spelling;
import org.jspecify.annotations.Nullable;

/** The {@code compare} section, which pairs each point with the one that it is measured against. */
public final class Baselines {
  private static final Section KEYS =
      Section.of(
          Key.required("variable", Verbatim.NODE.withSchema(at -> JsonSchema.type("string")))
              .about("A variable of the sweep or the cases."),
          Key.optional("baseline", Verbatim.NODE)
              .about("One of its values; the first, unless given."));

  public static final Key COMPARE =
      Key.optional(
              "compare", Verbatim.NODE.withSchema(at -> KEYS.withShorthand("variable").schema(at)))
          .about("Sets each point against the one where a variable has its baseline value.");

  private final Sweep sweep;
  private final String variable;
  private final Object baseline;

  /** For each of the variable's values, or each case, the index of its baseline's. */
  private final int[] partners;

  private Baselines(Sweep sweep, String variable, Object baseline, int[] partners) {
    this.sweep = sweep;
    this.variable = variable;
    this.baseline = baseline;
    this.partners = partners;
  }

  /** The pairing; null if the section is wrong, which is reported. */
  public static @Nullable Baselines read(
      Node written, Sweep sweep, VariableUses uses, Problems problems) {
    ReadContext at = ReadContext.ofValues(uses, problems).at("compare");
    Node section =
        at.read(KEYS, written instanceof Scalar ? Dictionary.of("variable", written) : written);
    Node named = section.nearest("variable");
    if (!named.isValid()) {
      return null;
    }
    String text = named instanceof Scalar scalar ? bare(scalar.text()) : named.describe();
    String variable = Spelling.match(text, sweep.names());
    if (variable == null) {
      String hint = sweep.names().isEmpty() ? ": there is no sweep and there are no cases" : "";
      at.at("variable").refuse(named, Spelling.unknown("variable", text, sweep.names()) + hint);
      return null;
    }
    Axis axis = sweep.variable(variable).axis();
    VariableUses.Use use = uses.of(variable);
    Node given = section.get("baseline");
    Node baseline =
        given == null
            ? axis.values().get(0)
            : spelledLike(given, axis)
                .orElseGet(
                    () -> at.at("baseline").read(use == null ? AnyValue.ANY : use.shape(), given));
    if (!baseline.isValid() || !axis.canonical().isValid()) {
      return null;
    }
    try {
      return new Baselines(
          sweep, variable, baseline.plain(), partners(sweep, variable, baseline, uses));
    } catch (InvalidValueException e) {
      at.at(e.key()).refuse(section.nearest(e.key()), e.problem());
      return null;
    }
  }

  /** Whether setting these variables has left the compared one a single value. */
  public static boolean isFixed(Node written, Sweep sweep, List<String> set) {
    Node named = written instanceof Dictionary section ? section.find("variable") : written;
    String variable =
        named instanceof Scalar name ? Spelling.match(bare(name.text()), sweep.names()) : null;
    return variable != null
        && set.stream()
            .flatMap(target -> Stream.ofNullable(Spelling.match(bare(target), sweep.names())))
            .anyMatch(other -> sweep.moveTogether(variable, other))
        && plainValues(sweep, variable).stream().distinct().limit(2).count() == 1;
  }

  /** Quotes need not agree between a value and the baseline that names it. */
  private static Optional<Node> spelledLike(Node given, Axis axis) {
    return axis.values().stream().filter(value -> Scalar.spelledAlike(value, given)).findFirst();
  }

  private static String bare(String name) {
    return name.replaceFirst("^\\$", "");
  }

  public String variable() {
    return variable;
  }

  public Object baseline() {
    return baseline;
  }

  /** The index of a point's baseline; empty for a baseline itself. */
  public OptionalInt of(int point) {
    int own = sweep.indexAt(variable, Objects.checkIndex(point, sweep.size()));
    return partners[own] == own
        ? OptionalInt.empty()
        : OptionalInt.of(point + (partners[own] - own) * sweep.stride(variable));
  }

  private static int[] partners(Sweep sweep, String variable, Node baseline, VariableUses uses) {
    List<Object> values = plainValues(sweep, variable);
    Object wanted = baseline.plain();
    int[] matches =
        IntStream.range(0, values.size()).filter(i -> values.get(i).equals(wanted)).toArray();
    if (matches.length == 0) {
      List<String> known =
          sweep.variable(variable).axis().values().stream()
              .limit(100)
              .map(Node::describe)
              .distinct()
              .toList();
      throw new InvalidValueException(
          "baseline",
          variable + " is never " + baseline.describe() + ". Use " + Spelling.oneOf(known));
    }
    Require.that(
        matches.length < values.size(),
        "variable",
        variable + " has only one value, so there is nothing to compare");
    if (!sweep.variable(variable).swept() && matches.length > 1) {
      return pairCases(sweep, variable, matches, uses);
    }
    int[] partners = new int[values.size()];
    Arrays.fill(partners, matches[0]);
    return partners;
  }

  /**
   * Of several baseline cases, each case takes the one that it equals in what tells those apart.
   */
  private static int[] pairCases(Sweep sweep, String variable, int[] matches, VariableUses uses) {
    Map<String, List<Object>> telling = new LinkedHashMap<>();
    for (String name : sweep.names()) {
      if (!sweep.variable(name).swept() && uses.of(name) != null) {
        List<Object> values = plainValues(sweep, name);
        if (Arrays.stream(matches).mapToObj(values::get).distinct().count() > 1) {
          telling.put(name, values);
        }
      }
    }
    IntFunction<List<Object>> signature =
        index -> telling.values().stream().map(values -> values.get(index)).toList();
    Map<List<Object>, Integer> baselines = new HashMap<>();
    Arrays.stream(matches).forEach(match -> baselines.putIfAbsent(signature.apply(match), match));
    int[] partners = new int[sweep.variable(variable).axis().values().size()];
    for (int i = 0; i < partners.length; i++) {
      Integer partner = baselines.get(signature.apply(i));
      if (partner == null) {
        throw new InvalidValueException(
            "baseline",
            "case "
                + i
                + " (from 0) has no baseline case with the same "
                + String.join(" and ", telling.keySet()));
      }
      partners[i] = partner;
    }
    return partners;
  }

  private static List<Object> plainValues(Sweep sweep, String variable) {
    return sweep.variable(variable).axis().values().stream().map(Node::plain).toList();
  }
}
