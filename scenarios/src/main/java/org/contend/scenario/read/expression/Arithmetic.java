package org.contend.scenario.read.expression;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.contend.scenario.document.Position;
import org.contend.scenario.read.tree.Formula;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Numerals;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.read.tree.Spelling;

/** A number that is worked out from variables, such as {@code 1 - 1/$L}. */
public final class Arithmetic extends Formula {
  private final Term term;

  Arithmetic(Position position, String text, Collection<String> variables, Term term) {
    super(position, text, variables);
    this.term = term;
  }

  /** The number that the text gives, or a formula if it mentions variables. */
  public static Node parse(String text, Position position, Collection<String> variables) {
    Number number = Numerals.parse(text);
    if (number != null) {
      return new Scalar(position, number);
    }
    Arithmetic formula = new ArithmeticParser(Spelling.trim(text), variables).parse(position);
    return formula.variables().isEmpty() ? formula.evaluate(name -> formula) : formula;
  }

  /** The value of the text, with these variables. */
  public static Number valueOf(String text, Map<String, Node> values) {
    Node parsed = parse(text, Position.of(""), values.keySet());
    if (parsed instanceof Arithmetic formula) {
      parsed = formula.evaluate(name -> Objects.requireNonNull(values.get(name)));
    }
    return (Number) parsed.plain();
  }

  @Override
  public Node evaluate(Function<String, Node> values) {
    Number value;
    try {
      value = term.value(values);
    } catch (ArithmeticException e) {
      throw new ExpressionException(describe() + " " + e.getMessage());
    }
    return new Scalar(
        position(), value instanceof Long ? value : Numerals.tidy(value.doubleValue()));
  }
}
