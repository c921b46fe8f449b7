package org.contend.scenario.read.tree;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.contend.scenario.document.Position;

/** A value that depends on variables, and so differs from point to point. */
public abstract non-sealed class Formula extends Node {
  private final String text;
  private final List<String> variables;

  protected Formula(Position position, String text, Collection<String> variables) {
    super(position);
    this.text = text;
    this.variables = List.copyOf(variables);
  }

  /** The variables that this mentions, spelled as they are declared. */
  public final List<String> variables() {
    return variables;
  }

  /** The value, given valid and constant values for all of the {@link #variables}. */
  public abstract Node evaluate(Function<String, Node> values);

  @Override
  public final Object plain() {
    return text;
  }

  @Override
  public final String describe() {
    return Spelling.quote(text);
  }

  @Override
  public final boolean isConstant() {
    return false;
  }
}
