package org.contend.scenario.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.contend.scenario.document.Dictionary;
import org.contend.scenario.document.Node;
import org.contend.scenario.document.Problems;
import org.contend.scenario.document.Sequence;

/** Gives a variable another value in a scenario that is not yet read, as {@code --set N=8} does. */
public final class Assignment {

  private Assignment() {}

  /** A single value goes into every case; several move the variable from the cases to the sweep. */
  public static Dictionary apply(Dictionary scenario, String name, Node value) {
    Declarations declared = new Declarations(scenario, new Problems());
    boolean ofCases = declared.names().contains(name) && !declared.swept().containsKey(name);
    boolean sweeps = !ofCases || value instanceof Sequence || Range.isRange(value);
    Dictionary changed = scenario;
    if (ofCases) {
      // Cases that differed in nothing else are now the same case.
      Map<Object, Node> cases = new LinkedHashMap<>();
      for (Dictionary each : declared.cases()) {
        Dictionary rest = each.without(name::equals);
        cases.putIfAbsent(rest.plain(), sweeps ? rest : each.with(name, value));
      }
      changed =
          changed.replacing(
              "cases", new Sequence(declared.position(), List.copyOf(cases.values())));
    }
    Node sweep =
        Objects.requireNonNullElse(scenario.find("sweep"), Dictionary.empty(value.position()));
    return sweeps && sweep instanceof Dictionary map
        ? changed.replacing("sweep", map.with(name, value))
        : changed;
  }
}
