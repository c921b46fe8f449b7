package org.contend.scenario.read.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import org.contend.scenario.document.Position;
import org.contend.scenario.read.tree.FileLimits;
import org.contend.scenario.read.tree.Formula;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Numerals;
import org.contend.scenario.read.tree.Scalar;

/** Text with variables in it, such as {@code traces/$program.trace}. {@code $$} is a dollar. */
public final class Interpolation extends Formula {

  /** The text before each of the variables, and after the last. */
  private final List<String> pieces;

  private Interpolation(Position position, String text, List<String> pieces, List<String> names) {
    super(position, text, names);
    this.pieces = List.copyOf(pieces);
  }

  /** The text as a formula, or as a scalar if it has nothing to fill in. */
  public static Node parse(String text, Position position, Collection<String> variables) {
    if (text.indexOf('$') < 0) {
      return new Scalar(position, text);
    }
    List<String> pieces = new ArrayList<>();
    List<String> names = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    int end = 0;
    for (Matcher blank = VariableSyntax.IN_TEXT.matcher(text); blank.find(); end = blank.end()) {
      piece.append(text, end, blank.start());
      if (blank.group().equals(VariableSyntax.DOLLAR)) {
        piece.append('$');
      } else {
        pieces.add(piece.toString());
        piece.setLength(0);
        names.add(VariableSyntax.declared(VariableSyntax.written(blank), variables));
      }
    }
    pieces.add(piece + text.substring(end));
    return end == 0 ? new Scalar(position, text) : new Interpolation(position, text, pieces, names);
  }

  @Override
  public Node evaluate(Function<String, Node> values) {
    StringBuilder text = new StringBuilder(pieces.get(0));
    for (int i = 0; i < variables().size(); i++) {
      Node value = values.apply(variables().get(i));
      if (!(value instanceof Scalar scalar)) {
        throw new ExpressionException(
            VariableSyntax.of(variables().get(i))
                + " is "
                + value.describe()
                + ", which is no text");
      }
      if (text.append(scalar.text()).append(pieces.get(i + 1)).length() > FileLimits.TEXT) {
        throw new ExpressionException(
            "the limit is " + Numerals.grouped(FileLimits.TEXT) + " characters in one text");
      }
    }
    return new Scalar(position(), text.toString());
  }
}
