package org.contend.scenario.read.expression;

import java.util.Map;
import java.util.function.Function;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Scalar;

/** A part of an arithmetic expression. */
sealed interface Term {

  Number value(Function<String, Node> variables);

  record Literal(Number number) implements Term {
    @Override
    public Number value(Function<String, Node> variables) {
      return number;
    }
  }

  record Variable(String name) implements Term {
    @Override
    public Number value(Function<String, Node> variables) {
      Node value = variables.apply(name);
      if (value instanceof Scalar && value.plain() instanceof Number number) {
        return number;
      }
      String problem = VariableSyntax.of(name) + " is " + value.describe() + ", which is no number";
      if (!(value instanceof Scalar label)) {
        throw new ExpressionException(problem);
      }
      try {
        return Arithmetic.valueOf(label.text(), Map.of());
      } catch (ExpressionException e) {
        throw new ExpressionException(problem);
      }
    }
  }

  /** An operation; one that takes a single operand has it on both sides. */
  record Applied(Operation operation, Term left, Term right) implements Term {
    @Override
    public Number value(Function<String, Node> variables) {
      Number first = left.value(variables);
      return operation.apply(first, operation.isBinary() ? right.value(variables) : first);
    }
  }
}
