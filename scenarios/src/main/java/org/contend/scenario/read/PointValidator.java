package org.contend.scenario.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.contend.scenario.document.Problem;
import org.contend.scenario.read.grammar.Experiment;
import org.contend.scenario.read.tree.FileLimits;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Numerals;
import org.contend.scenario.read.tree.Problems;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.read.tree.Spelling;

/** Builds every point of a sweep, and tells each fault once, however many points it spoils. */
public final class PointValidator {
  /** Going on beyond so many wrong points would only delay the answer. */
  private static final int PATIENCE = 10_000;

  private static final Pattern FIGURE = Pattern.compile("-?[0-9][0-9.e-]*");

  private final Map<Problem, Fault> faults = new LinkedHashMap<>();

  /** A problem as the first point had it, and the number of points that have one like it. */
  private record Fault(Problem first, String when, int points) {}

  private PointValidator() {}

  public static void check(PointTemplate template, Problems problems) {
    PointValidator validation = new PointValidator();
    int checked = 0;
    for (int wrong = 0; checked < template.sweep().size() && wrong < PATIENCE; checked++) {
      Problems found = new Problems();
      Map<String, Node> values = template.sweep().valuesAt(checked, found);
      Experiment built = template.build(template.resolve(values, found), found);
      wrong += built == null ? 1 : 0;
      if (!found.isEmpty()) {
        found.list().forEach(problem -> validation.add(problem, values));
      }
    }
    for (Fault fault : validation.faults.values()) {
      problems.add(explained(fault, checked, checked < template.sweep().size()));
    }
  }

  private void add(Problem problem, Map<String, Node> values) {
    String gist = FIGURE.matcher(problem.message()).replaceAll("");
    Problem kind = new Problem(problem.position(), problem.key(), gist);
    Fault known = faults.get(kind);
    if (known != null) {
      faults.put(kind, new Fault(known.first(), known.when(), known.points() + 1));
    } else if (faults.size() < FileLimits.PROBLEMS) {
      faults.put(kind, new Fault(problem, when(values), 1));
    }
  }

  private static String when(Map<String, Node> values) {
    List<String> shown = new ArrayList<>();
    values.forEach(
        (name, value) -> {
          if (value instanceof Scalar scalar) {
            shown.add(name + " = " + Spelling.shorten(scalar.text()));
          }
        });
    return String.join(", ", shown);
  }

  private static Problem explained(Fault fault, int checked, boolean gaveUp) {
    Problem problem = fault.first();
    if (fault.points() >= checked || fault.when().isEmpty()) {
      return problem;
    }
    int others = fault.points() - 1;
    String more =
        others == 0
            ? ""
            : ", and at "
                + (gaveUp ? "least " : "")
                + Numerals.grouped(others)
                + (others == 1 ? " more point" : " more points");
    return new Problem(
        problem.position(),
        problem.key(),
        problem.message() + " (when " + fault.when() + more + ")");
  }
}
