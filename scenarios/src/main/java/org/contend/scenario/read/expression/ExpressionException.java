package org.contend.scenario.read.expression;

/** An expression that cannot be read, or that has no value. */
public final class ExpressionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String problem;

  ExpressionException(String problem) {
    super(problem);
    this.problem = problem;
  }

  public String problem() {
    return problem;
  }
}
