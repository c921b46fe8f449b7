package org.contend.scenario.read.grammar;

import java.util.function.Function;
import org.contend.core.part.InvalidValueException;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Problems;
import org.jspecify.annotations.Nullable;

/** Builds the parts of one point, going on past those that fail so as to find every problem. */
final class PartBuilder {
  private final Dictionary tree;
  private final Problems problems;
  private boolean failed;

  PartBuilder(Dictionary tree, Problems problems) {
    this.tree = tree;
    this.problems = problems;
  }

  Dictionary tree() {
    return tree;
  }

  boolean hasRefused() {
    return failed;
  }

  boolean succeeded() {
    return !failed && tree.isValid();
  }

  /** What the node at this key gives, or the stand-in if it is absent or wrong. */
  <T> T part(@Nullable Node node, String key, Function<Node, T> build, T standIn) {
    if (node == null || !node.isValid()) {
      return standIn;
    }
    try {
      return build.apply(node);
    } catch (InvalidValueException e) {
      refuse(e.key().isEmpty() ? key : key + "." + e.key(), e.problem());
      return standIn;
    }
  }

  /** Runs a check whose keys lie under this one. */
  void check(String key, Runnable check) {
    try {
      check.run();
    } catch (InvalidValueException e) {
      refuse(key + "." + e.key(), e.problem());
    }
  }

  void refuse(String key, String message) {
    failed = true;
    String section = key.substring(0, Math.max(0, key.indexOf('.')));
    boolean alone = key.startsWith(section + ".0.") && tree.nearest(section).children().size() == 1;
    String shown = alone ? section + key.substring(section.length() + 2) : key;
    problems.add(tree.nearest(key).position(), shown, message);
  }
}
