package org.contend.scenario.read.expression;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import org.contend.scenario.document.Position;
import org.contend.scenario.read.tree.Formula;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Spelling;
import org.jspecify.annotations.Nullable;

/** A variable that stands for a whole value, of any kind. */
public final class Reference extends Formula {

  private Reference(Position position, String name) {
    super(position, VariableSyntax.of(name), List.of(name));
  }

  /** The reference that is all of the text, or null if the text is something else. */
  public static @Nullable Reference parse(
      String text, Position position, Collection<String> variables) {
    if (text.indexOf('$') < 0) {
      return null;
    }
    String trimmed = Spelling.trim(text);
    Matcher match = VariableSyntax.PATTERN.matcher(trimmed);
    if (!match.lookingAt()) {
      return null;
    }
    if (match.end() == trimmed.length()) {
      return new Reference(
          position, VariableSyntax.declared(VariableSyntax.written(match), variables));
    }
    // "$hot-share" is one name if there is such a variable, but "$N-1" subtracts if there is an N.
    String whole = trimmed.substring(1);
    boolean startsWithVariable = Spelling.match(VariableSyntax.written(match), variables) != null;
    String name =
        startsWithVariable && !variables.contains(whole) ? null : Spelling.match(whole, variables);
    return name == null ? null : new Reference(position, name);
  }

  /** How an expression mentions this variable: in braces, where its name needs them. */
  public static String to(String name) {
    return VariableSyntax.of(name);
  }

  /** Whether the text is one mention of a variable, declared or not, and nothing else. */
  public static boolean isBare(String text) {
    return VariableSyntax.PATTERN.matcher(text).matches();
  }

  /** The variables that a text mentions, as they are written. */
  public static List<String> namesIn(String text) {
    return VariableSyntax.IN_TEXT
        .matcher(text)
        .results()
        .filter(match -> !match.group().equals(VariableSyntax.DOLLAR))
        .map(VariableSyntax::written)
        .toList();
  }

  /** The text without the signs that mark its variables, as a sentence would have it. */
  public static String unmarked(String text) {
    return replaceAll(text, name -> name);
  }

  /** The text with each mention of a variable replaced by what its name gives. */
  public static String replaceAll(String text, UnaryOperator<String> words) {
    return VariableSyntax.IN_TEXT
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group().equals(VariableSyntax.DOLLAR)
                        ? "$"
                        : words.apply(VariableSyntax.written(match))));
  }

  public String name() {
    return variables().get(0);
  }

  @Override
  public Node evaluate(Function<String, Node> values) {
    return values.apply(name());
  }
}
