package org.contend.scenario.read.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.contend.scenario.document.Position;
import org.contend.scenario.document.Problem;

/** Collects problems, so that a file's are all told at once. */
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();
  private int reports;

  public void add(Position position, String key, String message) {
    add(new Problem(position, key, message));
  }

  /** Keeps the problem, unless it is already known or there are too many to read. */
  public void add(Problem problem) {
    reports++;
    if (found.size() < FileLimits.PROBLEMS) {
      found.add(problem);
    }
  }

  /** How often a problem has been added, repeats included. */
  public int reports() {
    return reports;
  }

  public boolean isEmpty() {
    return reports == 0;
  }

  /** The problems in the order of the file. */
  public List<Problem> list() {
    List<Problem> sorted = new ArrayList<>(found);
    sorted.sort(
        Comparator.comparingInt((Problem problem) -> problem.position().line())
            .thenComparingInt(problem -> problem.position().column()));
    return List.copyOf(sorted);
  }
}
