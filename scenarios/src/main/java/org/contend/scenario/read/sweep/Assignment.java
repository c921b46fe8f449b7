package org.contend.scenario.read.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.contend.scenario.read.expression.Arithmetic;
import org.contend.scenario.read.expression.ExpressionException;
import org.contend.scenario.read.shape.ReadContext;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.FileLimits;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Problems;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.read.tree.Sequence;
import org.contend.scenario.read.tree.Spelling;

/**
 * What {@code --set N=8} does to a scenario that is not yet read. For a variable of the cases, a
 * value that some of them have picks those, and any other value goes into them all.
 */
public final class Assignment {
  private final Dictionary scenario;
  private final Declarations declared;
  private final String name;
  private final Node value;
  private final List<Dictionary> picked = new ArrayList<>();

  /** The given values that no case has, by their {@link #meaning}. */
  private final Map<Object, Node> unmatched = new LinkedHashMap<>();

  /** Takes one value, a list of them or a range. */
  public Assignment(Dictionary scenario, String name, Node value) {
    this.scenario = scenario;
    this.declared = new Declarations(scenario, new Problems());
    this.name = name;
    this.value = value;
    if (isOfCases()) {
      pickCases();
    }
  }

  /** Whether one value goes into several cases, none of which has it. */
  public boolean overwritesCases() {
    return isOfCases() && picked.isEmpty() && !isSeveral() && declared.cases().size() > 1;
  }

  /** Whether a variable of the scenario gets a value that it did not have. */
  public boolean bringsNewValues() {
    Dictionary.Entry swept = declared.swept().get(name);
    if (swept == null) {
      return !unmatched.isEmpty();
    }
    Set<Object> had =
        valuesOf(swept.value()).stream().map(Assignment::meaning).collect(Collectors.toSet());
    return !valuesOf(value).stream().map(Assignment::meaning).allMatch(had::contains);
  }

  /** The scenario as if it had been edited. */
  public Dictionary applied() {
    if (!isOfCases()) {
      return swept(scenario);
    }
    List<Dictionary> others = distinctCases();
    // A sweep of too many points is refused before any of them is made.
    boolean tooMany = (long) others.size() * unmatched.size() > FileLimits.POINTS;
    if (isSeveral() && (picked.isEmpty() || tooMany)) {
      return swept(withCases(others.stream().map(each -> each.without(name::equals)).toList()));
    }
    List<Dictionary> cases = new ArrayList<>(picked);
    for (Node each : unmatched.values()) {
      others.forEach(other -> cases.add(other.with(name, each)));
    }
    return withCases(cases);
  }

  private boolean isOfCases() {
    return declared.names().contains(name) && !declared.swept().containsKey(name);
  }

  private boolean isSeveral() {
    return Declarations.isSeveral(value);
  }

  private void pickCases() {
    List<Node> labels = declared.allValues(name).stream().filter(Assignment::isLabel).toList();
    for (Node written : valuesOf(value)) {
      // The shell takes the quotes off --set version="1.10".
      Node each =
          labels.stream()
              .filter(label -> Scalar.spelledAlike(label, written))
              .findFirst()
              .orElse(written);
      unmatched.putIfAbsent(meaning(each), each);
    }
    Set<Object> given = Set.copyOf(unmatched.keySet());
    for (Dictionary each : declared.cases()) {
      Node own = each.get(name);
      if (own != null && given.contains(meaning(own))) {
        picked.add(each);
        unmatched.remove(meaning(own));
      }
    }
  }

  /** What is wrong with a range is reported later, when the sweep is read. */
  private List<Node> valuesOf(Node given) {
    if (Range.isRange(given)) {
      return Range.read(given, ReadContext.ofScenario(declared.uses(), new Problems())).values();
    }
    return given instanceof Sequence list ? list.items() : List.of(given);
  }

  /** Cases that differ in this variable alone count as one. */
  private List<Dictionary> distinctCases() {
    Map<Object, Dictionary> distinct = new LinkedHashMap<>();
    for (Dictionary each : declared.cases()) {
      distinct.putIfAbsent(each.without(name::equals).plain(), each);
    }
    return List.copyOf(distinct.values());
  }

  private Dictionary withCases(List<Dictionary> cases) {
    return scenario.replacing("cases", new Sequence(declared.position(), List.<Node>copyOf(cases)));
  }

  private Dictionary swept(Dictionary into) {
    Node sweep = Objects.requireNonNullElse(into.find("sweep"), Dictionary.empty(value.position()));
    return sweep instanceof Dictionary map ? into.replacing("sweep", map.with(name, value)) : into;
  }

  private static boolean isLabel(Node node) {
    return node instanceof Scalar scalar && scalar.isQuoted() && scalar.isRespelledAsNumber();
  }

  /** What all spellings of a value have in common, such as 0.5, 50% and 1/2. */
  private static Object meaning(Node node) {
    if (node instanceof Dictionary map) {
      Map<String, Object> entries = new HashMap<>();
      map.entries()
          .forEach(entry -> entries.put(Spelling.fold(entry.key()), meaning(entry.value())));
      return entries;
    }
    if (!(node instanceof Scalar scalar)) {
      return node.children().stream().map(Assignment::meaning).toList();
    }
    try {
      return isLabel(scalar) ? scalar.text() : Arithmetic.valueOf(scalar.text(), Map.of());
    } catch (ExpressionException notANumber) {
      return Spelling.fold(scalar.text());
    }
  }
}
