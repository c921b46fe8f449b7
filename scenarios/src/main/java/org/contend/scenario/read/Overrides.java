package org.contend.scenario.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.contend.core.part.InvalidValueException;
import org.contend.scenario.document.Position;
import org.contend.scenario.read.shape.Groups;
import org.contend.scenario.read.shape.Key;
import org.contend.scenario.read.shape.Section;
import org.contend.scenario.read.shape.Shape;
import org.contend.scenario.read.sweep.Assignment;
import org.contend.scenario.read.sweep.Declarations;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.DocumentParser;
import org.contend.scenario.read.tree.FileLimits;
import org.contend.scenario.read.tree.Invalid;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Problems;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.read.tree.Sequence;
import org.contend.scenario.read.tree.Spelling;

/** Applies {@code --set} to a scenario as it is written, so that all else is checked as usual. */
public final class Overrides {

  private final Section keys;
  private final Problems problems;
  private final Problems warnings;

  public Overrides(Section keys, Problems problems, Problems warnings) {
    this.keys = keys;
    this.problems = problems;
    this.warnings = warnings;
  }

  /**
   * One {@code KEY=VALUE}.
   *
   * @param option how the user wrote it, for messages
   */
  public record Setting(String option, String text) {
    /** The variable or key; empty if there is none. */
    public String target() {
      return Spelling.trim(text.substring(0, Math.max(0, text.indexOf('='))));
    }

    String value() {
      return text.substring(text.indexOf('=') + 1);
    }
  }

  /** The scenario with the settings applied in order. */
  public Dictionary apply(Dictionary scenario, List<Setting> settings) {
    List<Node> texts = new ArrayList<>(List.of(scenario));
    for (Setting setting : settings) {
      texts.add(new Scalar(scenario.position(), setting.value()));
    }
    Node allTexts = new Sequence(scenario.position(), texts);
    Dictionary changed = scenario;
    for (Setting setting : settings) {
      changed = apply(changed, setting, allTexts);
    }
    return changed;
  }

  private Dictionary apply(Dictionary scenario, Setting setting, Node allTexts) {
    Position position = Position.of(Spelling.shorten(setting.option()));

    String target = setting.target();
    if (target.isEmpty()) {
      problems.add(position, "", "expected a variable or a key, \"=\" and a value, as in N=8");
      return scenario;
    }
    Node value = value(setting.value(), position);
    List<String> variables = new Declarations(scenario, new Problems()).names();
    List<String> sections = keys.keys().stream().map(Key::name).toList();
    String bare = target.startsWith("$") ? target.substring(1) : target;
    String variable = Spelling.match(bare, variables);
    List<String> path = List.of(target.replaceAll("\\[([0-9]+)]", ".$1").split("\\.", -1));
    boolean isKey = Spelling.match(path.get(0), sections) != null;
    if (variable != null || (!isKey && mentions(allTexts, bare))) {
      String name = variable != null ? variable : bare;
      Assignment assignment = new Assignment(scenario, name, value);
      if (assignment.overwritesCases() && !mentions(allTexts, name)) {
        warnings.add(
            position,
            name,
            "no case has this value and nothing uses it, so it only relabels them all");
      }
      return assignment.applied();
    }
    if (!isKey || path.size() > FileLimits.NESTING || path.contains("")) {
      List<String> known = new ArrayList<>(variables);
      known.addAll(sections);
      problems.add(
          position,
          "",
          Spelling.quote(target) + " matches no variable and no key" + advice(path.get(0), known));
      return scenario;
    }
    try {
      return (Dictionary) keys.set(scenario, path, value);
    } catch (InvalidValueException e) {
      problems.add(position, target, "cannot set " + Spelling.quote(e.key()) + ": " + e.problem());
      return scenario;
    }
  }

  private Node value(String text, Position position) {
    Problems found = new Problems();
    Node parsed = DocumentParser.parse(text, position.source(), found);
    found.list().forEach(problem -> problems.add(position, "", problem.message()));
    return found.isEmpty() ? Node.of(parsed.plain(), position) : new Invalid(position);
  }

  /** Whether this variable is used, and so is left to the command line to define. */
  private static boolean mentions(Node node, String name) {
    if (node instanceof Scalar scalar) {
      String mention = "(?s).*\\$\\{?" + Pattern.quote(name) + "(?![\\p{L}\\p{N}_]).*";
      return !name.isEmpty() && scalar.text().contains("$") && scalar.text().matches(mention);
    }
    return node.children().stream().anyMatch(child -> mentions(child, name));
  }

  /** Points from a bare {@code seed} or {@code think} to the section that has such a key. */
  private String advice(String written, List<String> known) {
    List<String> paths = new ArrayList<>();
    for (Key key : keys.keys()) {
      Shape shape = key.shape() instanceof Groups groups ? groups.group() : key.shape();
      if (shape instanceof Section section) {
        section.keys().stream()
            .filter(inner -> Spelling.same(inner.name(), written))
            .forEach(inner -> paths.add(Spelling.quote(key.name() + "." + inner.name())));
      }
    }
    return paths.isEmpty()
        ? Spelling.advice(written, known)
        : ". Did you mean " + Spelling.oneOf(paths) + "?";
  }
}
