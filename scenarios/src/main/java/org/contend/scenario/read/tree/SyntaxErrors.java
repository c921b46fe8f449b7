package org.contend.scenario.read.tree;

import java.util.Optional;
import org.contend.scenario.document.Position;
import org.contend.scenario.document.Problem;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Puts a parser's complaint into words that name the likely cause. */
final class SyntaxErrors {

  private SyntaxErrors() {}

  static Position position(String source, Optional<Mark> mark) {
    return mark.isEmpty()
        ? Position.of(source)
        : new Position(source, mark.get().getLine() + 1, mark.get().getColumn() + 1);
  }

  static Problem explain(MarkedYamlEngineException e, String text, String source) {
    Position at = position(source, e.getProblemMark());
    Position opened = position(source, e.getContextMark());
    String context = String.valueOf(e.getContext());
    String complaint = String.valueOf(e.getProblem());
    String line = text.lines().skip(Math.max(0, at.line() - 1)).findFirst().orElse("");
    if (line.matches(" *\t.*")) {
      Position tab = new Position(source, at.line(), line.indexOf('\t') + 1);
      return new Problem(tab, "", "this line is indented with a tab: YAML indents with spaces");
    }
    if (line.startsWith("<<<<<<<") || line.startsWith("=======") || line.startsWith(">>>>>>>")) {
      return new Problem(at, "", "this is the marker of an unresolved merge conflict");
    }
    if (line.startsWith("```")) {
      return new Problem(
          at, "", "this is a Markdown fence, which is no part of the scenario: remove it");
    }
    if (context.contains("quoted scalar") && complaint.contains("unexpected")) {
      return new Problem(opened, "", "this quote is never closed");
    }
    if (context.contains("simple key")) {
      return new Problem(opened, "", "expected \"key: value\", with a space after the colon");
    }
    return new Problem(at, "", cause(context, complaint, opened));
  }

  private static String cause(String context, String complaint, Position opened) {
    if (complaint.contains("escape")) {
      return "a backslash in double quotes starts an escape: write it twice, or use / in a path";
    }
    if (context.contains("flow mapping") || context.contains("flow sequence")) {
      boolean map = context.contains("mapping");
      return "expected a comma here or above, or the "
          + (map ? "} that closes the {" : "] that closes the [")
          + " on line "
          + opened.line();
    }
    if (context.contains("flow node")) {
      return "expected a value here: look for a doubled comma, or a bracket that is not closed";
    }
    if (complaint.contains("mapping values are not allowed")) {
      return "a key cannot start here: check the indentation and the colon on the line above, and"
          + " put quotes around a text that holds \": \"";
    }
    if (context.contains("block mapping") || context.contains("block collection")) {
      return "this does not belong to the entries that start on line "
          + opened.line()
          + ": check its indentation, quotes and brackets";
    }
    if (complaint.contains("document start")) {
      return "there is more after the end of the scenario: look for a stray bracket or comma";
    }
    return "this is not valid YAML or JSON: " + complaint;
  }
}
