package org.contend.scenario.read.expression;

import java.util.Collection;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.contend.scenario.read.tree.Spelling;

/** How a variable is written: {@code $name}, or <code>${name}</code> to mark where it ends. */
final class VariableSyntax {
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*+";

  static final Pattern PATTERN = Pattern.compile("\\$(?:(" + NAME + ")|\\{([^{}]++)\\})");

  /** In text, a variable or else {@link #DOLLAR}. */
  static final Pattern IN_TEXT = Pattern.compile("\\$\\$|" + PATTERN.pattern());

  /** How text says a dollar sign. */
  static final String DOLLAR = "$$";

  private VariableSyntax() {}

  /** The name in a match of {@link #PATTERN}. */
  static String written(MatchResult match) {
    return match.group(1) != null ? match.group(1) : match.group(2);
  }

  /** The declared variable that a written name means. */
  static String declared(String written, Collection<String> variables) {
    String name = Spelling.match(written, variables);
    if (name != null) {
      return name;
    }
    String problem = "the variable $" + Spelling.shorten(written) + " is not defined";
    String nearest = Spelling.nearest(written, variables);
    if (nearest != null) {
      throw new ExpressionException(problem + ". Did you mean " + of(nearest) + "?");
    }
    List<String> all = variables.stream().map(VariableSyntax::of).toList();
    throw new ExpressionException(
        problem + (all.isEmpty() ? " under sweep or cases" : ". Use " + Spelling.oneOf(all)));
  }

  static String of(String name) {
    return name.matches(NAME) ? "$" + name : "${" + name + "}";
  }
}
