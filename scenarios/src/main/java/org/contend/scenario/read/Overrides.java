package org.contend.scenario.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.contend.core.part.InvalidValueException;
import org.contend.scenario.document.Position;
import org.contend.scenario.read.expression.Reference;
import org.contend.scenario.read.shape.Key;
import org.contend.scenario.read.shape.Section;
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

/**
 * Applies {@code --set} and the {@link SystemOption}s to a scenario as it is written, so that all
 * else is checked as usual.
 */
public final class Overrides {
  /** What a name or a description does not speak of. */
  private static final Set<String> NOT_OF_THE_SYSTEM =
      Set.of("format", "name", "description", "models", "run", "transient", "compare", "published");

  private final Section keys;
  private final Problems problems;
  private final Problems warnings;
  private final Node allTexts;
  private final List<String> changes = new ArrayList<>();
  private final List<String> assigned = new ArrayList<>();
  private Dictionary scenario;

  /** Applies the settings in order. */
  public Overrides(
      Dictionary written,
      List<Setting> settings,
      Section keys,
      Problems problems,
      Problems warnings) {
    this.keys = keys;
    this.problems = problems;
    this.warnings = warnings;
    List<Node> texts = new ArrayList<>(List.of(written));
    settings.forEach(setting -> texts.add(new Scalar(written.position(), setting.value())));
    allTexts = new Sequence(written.position(), texts);
    scenario = written;
    settings.forEach(this::apply);
    boolean renamed = settings.stream().anyMatch(each -> Spelling.same(each.target(), "name"));
    if (renamed || written.find("processors") == null) {
      changes.clear();
    }
  }

  /** The scenario as if it had been edited. */
  public Dictionary scenario() {
    return scenario;
  }

  /** The settings after which the scenario's name may describe another system, as written. */
  public List<String> changes() {
    return changes;
  }

  /** The variables that were given values. */
  public List<String> variables() {
    return assigned;
  }

  private void apply(Setting setting) {
    Position position = Position.of(Spelling.shorten(setting.written()));
    if (setting.target().isEmpty()) {
      problems.add(position, "", "expected a variable or a key, \"=\" and a value, as in N=8");
      return;
    }
    Node value = value(setting.value(), position);
    SystemOption option = setting.option();
    try {
      boolean changed =
          option == null ? setTarget(setting.target(), value) : setOption(option, value);
      if (changed) {
        changes.add(setting.written());
      }
    } catch (InvalidValueException e) {
      String problem = "cannot set " + Spelling.quote(e.key()) + ": " + e.problem();
      problems.add(position, setting.target(), problem);
    }
  }

  /** This and the methods below return whether the scenario now has a system that it had not. */
  private boolean setTarget(String target, Node value) {
    List<String> variables = new Declarations(scenario, new Problems()).names();
    List<String> sections = keys.keys().stream().map(Key::name).toList();
    String bare = target.startsWith("$") ? target.substring(1) : target;
    String variable = Spelling.match(bare, variables);
    List<String> path = List.of(target.replaceAll("\\[([0-9]+)]", ".$1").split("\\.", -1));
    boolean isKey = Spelling.match(path.get(0), sections) != null;
    if (variable != null || (!isKey && Mentions.count(allTexts, bare) > 0)) {
      return assign(variable != null ? variable : bare, value);
    }
    Optional<String> sweeping = SystemOption.sweeping(target, value);
    if (sweeping.isPresent()) {
      problems.add(
          value.position(), target, "holds one value. To try several, write " + sweeping.get());
      return false;
    }
    if (isKey && path.size() <= FileLimits.NESTING && !path.contains("")) {
      return setKey(path, value);
    }
    String advice =
        Spelling.nearest(path.get(0), variables) != null
            ? Spelling.advice(path.get(0), variables)
            : new KeyAdvice(keys)
                .forPath(path, value)
                .map(ways -> ". Write " + ways)
                .orElseGet(
                    () ->
                        Spelling.advice(
                            path.get(0),
                            Stream.concat(variables.stream(), sections.stream()).toList()));
    problems.add(
        value.position(), "", Spelling.quote(target) + " matches no variable and no key" + advice);
    return false;
  }

  private boolean setOption(SystemOption option, Node value) {
    OptionSite site = new OptionSite(scenario, option);
    if (value.isEmpty() || site.hasSeveralGroups()) {
      problems.add(value.position(), "", value.isEmpty() ? "needs a value" : site.groupAdvice());
      return false;
    }
    if (site.isOverridden()) {
      warnings.add(value.position(), "", "the processors' own key overrides that of the modules");
    }
    Optional<String> variable = site.variable();
    if (variable.isPresent()) {
      return assign(variable.get(), value);
    }
    Dictionary before = scenario;
    Node placed = value;
    if (Declarations.isSeveral(value)) {
      String name = site.freeName();
      assign(name, value);
      placed = new Scalar(value.position(), Reference.to(name));
    }
    if (option == SystemOption.BUSES) {
      setKey(List.of("interconnect", "type"), new Scalar(value.position(), "buses"));
    }
    boolean changed = setKey(option.path(), placed);
    scenario = Mentions.withoutOrphans(before, scenario);
    return changed;
  }

  private boolean assign(String name, Node value) {
    Assignment assignment = new Assignment(scenario, name, value);
    if (assignment.overwritesCases() && Mentions.count(allTexts, name) == 0) {
      warnings.add(
          value.position(),
          name,
          "no case has this value and nothing uses it, so it only relabels them all");
    }
    scenario = assignment.applied();
    assigned.add(name);
    return assignment.bringsNewValues();
  }

  private boolean setKey(List<String> path, Node value) {
    Dictionary before = scenario;
    scenario = (Dictionary) keys.set(scenario, path, value);
    return Spelling.match(path.get(0), NOT_OF_THE_SYSTEM) == null
        && !scenario.plain().equals(before.plain());
  }

  private Node value(String text, Position position) {
    Problems found = new Problems();
    Node parsed = DocumentParser.parse(text, position.source(), found);
    found.list().forEach(problem -> problems.add(position, "", problem.message()));
    return found.isEmpty() ? Node.of(parsed, position) : new Invalid(position);
  }
}
