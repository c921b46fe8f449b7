package org.contend.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.contend.scenario.document.Position;
import org.contend.scenario.document.Problem;
import org.contend.scenario.read.tree.FileLimits;
import org.contend.scenario.read.tree.Problems;

/** A scenario that cannot be run. The message has one line for each of its problems. */
public final class ScenarioException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Problem[] problems;

  public ScenarioException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = problems.toArray(new Problem[0]);
  }

  /** Everything that is wrong, each with its file, line, column and key. */
  public List<Problem> problems() {
    return List.of(problems);
  }

  static ScenarioException of(String source, String message) {
    return new ScenarioException(List.of(new Problem(Position.of(source), "", message)));
  }

  static void throwIfAny(Problems problems) {
    if (!problems.isEmpty()) {
      List<Problem> all = new ArrayList<>(problems.list());
      if (all.size() >= FileLimits.PROBLEMS) {
        Position file = Position.of(all.get(all.size() - 1).position().source());
        all.add(new Problem(file, "", "only the first " + all.size() + " problems are shown"));
      }
      throw new ScenarioException(all);
    }
  }
}
