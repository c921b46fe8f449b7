package org.contend.scenario.read;

import java.util.regex.Pattern;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Scalar;

/** Where a scenario that is not yet read uses its variables. */
final class Mentions {
  private Mentions() {}

  /** How many values at or below the node use the variable. */
  static int count(Node node, String name) {
    if (node instanceof Scalar scalar) {
      String mention = "(?s).*\\$\\{?" + Pattern.quote(name) + "(?![\\p{L}\\p{N}_]).*";
      String text = scalar.text().replace("$$", " ");
      return !name.isEmpty() && text.contains("$") && text.matches(mention) ? 1 : 0;
    }
    return node.children().stream().mapToInt(child -> count(child, name)).sum();
  }

  /**
   * The changed scenario without the swept variables whose last use the change took away, which
   * would only repeat its points.
   */
  static Dictionary withoutOrphans(Dictionary before, Dictionary changed) {
    boolean namesVariables = changed.find("compare") != null || changed.find("published") != null;
    return changed.find("sweep") instanceof Dictionary sweep && !namesVariables
        ? changed.replacing(
            "sweep", sweep.without(name -> count(before, name) > 0 && count(changed, name) == 0))
        : changed;
  }
}
