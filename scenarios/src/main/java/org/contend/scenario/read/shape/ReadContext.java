package org.contend.scenario.read.shape;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.contend.core.part.InvalidValueException;
import org.contend.scenario.document.Position;
import org.contend.scenario.read.expression.Arithmetic;
import org.contend.scenario.read.expression.ExpressionException;
import org.contend.scenario.read.expression.Interpolation;
import org.contend.scenario.read.expression.Reference;
import org.contend.scenario.read.tree.Container;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.DocumentParser;
import org.contend.scenario.read.tree.Formula;
import org.contend.scenario.read.tree.Invalid;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Problems;
import org.contend.scenario.read.tree.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * The key that a reading has reached, and what it does about variables and problems. A scenario is
 * read once with its variables left in, and what that gives is read again for each point.
 */
public final class ReadContext {
  private final Pass pass;
  private final String key;

  private record Pass(
      Problems problems,
      VariableUses uses,
      @Nullable Map<String, Node> values,
      boolean expands,
      Advice advice) {}

  private static final VariableUses NONE = new VariableUses(List.of(), name -> false);

  private ReadContext(Pass pass, String key) {
    this.pass = pass;
    this.key = key;
  }

  /** Reads the body of a scenario: variables stay, and their uses are noted. */
  public static ReadContext ofScenario(VariableUses uses, Problems problems) {
    return new ReadContext(new Pass(problems, uses, null, true, Advice.NONE), "");
  }

  /** Reads a variable's values, which stay as brief as they are written. */
  public static ReadContext ofValues(VariableUses uses, Problems problems) {
    return new ReadContext(new Pass(problems, uses, null, false, Advice.NONE), "");
  }

  /** Reads for one point: variables give way to these values. */
  public static ReadContext ofPoint(Map<String, Node> values, Problems problems) {
    return new ReadContext(new Pass(problems, NONE, values, true, Advice.NONE), "");
  }

  /** This reading, with advice in its messages about misplaced keys. */
  public ReadContext advisedBy(Advice advice) {
    return new ReadContext(
        new Pass(pass.problems(), pass.uses(), pass.values(), pass.expands(), advice), key);
  }

  /** What to do with several values where one belongs, as a sentence to append. */
  String sweepAdvice(Node values) {
    if (!(values instanceof Container) || key.startsWith("sweep")) {
      return "";
    }
    return values.isFromOption()
        ? ". To try several values, write --set '" + key + "=$X' --set 'X=[...]'"
        : ". To try several values, put them under sweep and write a $variable here";
  }

  /** How to say what an entry that does not belong in the map here seems to mean. */
  Optional<String> adviceOn(Dictionary.Entry entry) {
    return pass.advice().forEntry(key, entry);
  }

  /** The reading one key, or a dotted path, further down. */
  public ReadContext at(String step) {
    return new ReadContext(pass, key.isEmpty() ? step : key + "." + step);
  }

  public String key() {
    return key;
  }

  /** The node in the shape's canonical form; {@link Invalid} in the parts that are refused. */
  public Node read(Shape shape, Node node) {
    try {
      Map<String, Node> values = pass.values();
      return values == null ? readWritten(shape, node) : readForPoint(shape, node, values);
    } catch (ExpressionException e) {
      return refuse(node, e.problem());
    } catch (InvalidValueException e) {
      return refuse(node, e.problem());
    }
  }

  /** Reports a problem with the node, and gives what stands for it from here on. */
  public Node refuse(Node node, String message) {
    return refuse(node.position(), message);
  }

  /** Reports a problem at the position, and gives what stands for the value from here on. */
  public Node refuse(Position position, String message) {
    pass.problems().add(position, key, message);
    return new Invalid(position);
  }

  /** Whether shorthand is written out and defaults are filled in. */
  public boolean expands() {
    return pass.expands();
  }

  /**
   * Whether an entry takes the place of an earlier one that spells the same key. A map's own keys
   * override merged ones; two of its own are a problem, which is reported here.
   */
  boolean prefers(Dictionary.Entry entry, Dictionary.@Nullable Entry earlier) {
    if (earlier == null || (earlier.merged() && !entry.merged())) {
      return true;
    }
    if (!entry.merged()) {
      refuse(entry.position(), DocumentParser.duplicate(earlier));
    }
    return false;
  }

  boolean isOfPoint() {
    return pass.values() != null;
  }

  Node arithmetic(Scalar text) {
    return noted(Arithmetic.parse(text.text(), text.position(), pass.uses().names()), Numeric.ANY);
  }

  Node interpolation(String text, Position position) {
    return isOfPoint()
        ? new Scalar(position, text)
        : noted(Interpolation.parse(text, position, pass.uses().names()), Text.WITH_VARIABLES);
  }

  private Node readWritten(Shape shape, Node node) {
    if (!shape.isLiteral() && node instanceof Scalar && node.plain() instanceof String text) {
      Reference reference = Reference.parse(text, node.position(), pass.uses().names());
      if (reference != null
          && !(shape.hasShorthand() && pass.uses().holdsScalars(reference.name()))) {
        return noted(reference, shape);
      }
    }
    return node instanceof Invalid ? node : shape.read(node, this);
  }

  private Node readForPoint(Shape shape, Node written, Map<String, Node> values) {
    Node node = written instanceof Formula formula ? evaluate(formula, values) : written;
    if (node instanceof Invalid || (shape instanceof AnyValue && node.isConstant())) {
      return node;
    }
    if (!(node instanceof Container shared) || !node.isConstant()) {
      return shape.read(node, this);
    }
    if (shared.recall(shape) instanceof Node known) {
      return known;
    }
    int before = pass.problems().reports();
    Node read = shape.read(node, this);
    if (pass.problems().reports() == before) {
      shared.remember(shape, read);
    }
    return read;
  }

  private static Node evaluate(Formula formula, Map<String, Node> values) {
    for (String name : formula.variables()) {
      Node value = values.get(name);
      if (value == null || !value.isValid()) {
        return new Invalid(formula.position());
      }
    }
    return formula.evaluate(name -> Objects.requireNonNull(values.get(name)));
  }

  private Node noted(Node node, Shape shape) {
    if (node instanceof Formula formula) {
      formula.variables().forEach(name -> pass.uses().add(name, shape, key));
    }
    return node;
  }
}
