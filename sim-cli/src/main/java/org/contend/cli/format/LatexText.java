package org.contend.cli.format;

import java.util.List;
import java.util.regex.Pattern;

/** Turns plain text into LaTeX that prints it. */
final class LatexText {
  /** As a hyphen, it could end a line and leave its number positive. */
  private static final Pattern MINUS = Pattern.compile("(?<=^| )-(?=\\d)");

  /** Where two characters would be joined into a dash. */
  private static final Pattern LIGATURE = Pattern.compile("(?<=-)(?=-)");

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

  private static final String GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
               + " sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi"
               + " Psi Omega")
              .split(" ", -1));

  private LatexText() {}

  static String escape(String text, Screen screen) {
    String escaped = escapeEach(text, screen);
    escaped = MINUS.matcher(escaped).replaceAll("\\$-\\$");
    escaped = LIGATURE.matcher(escaped).replaceAll("{}");
    return QUOTED.matcher(escaped).replaceAll("``$1''");
  }

  private static String escapeEach(String text, Screen screen) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints().forEach(character -> escaped.append(escape(character, screen)));
    return escaped.toString();
  }

  private static String escape(int character, Screen screen) {
    String text = Character.toString(character);
    return switch (character) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + text;
      // At the start of a row or an item, these would be read as an argument of the command before.
      case '[', ']', '*' -> "{" + text + "}";
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '`' -> "\\textasciigrave{}";
      case '<', '>', '|' -> "$" + text + "$";
      case '±' -> "$\\pm$";
      case '×' -> "$\\times$";
      case '·' -> "$\\cdot$";
      case '−' -> "$-$";
      case '≤' -> "$\\le$";
      case '≥' -> "$\\ge$";
      case '≈' -> "$\\approx$";
      case '∞' -> "$\\infty$";
      case '→' -> "$\\to$";
      default -> {
        int greek = GREEK_LETTERS.indexOf(character);
        if (greek >= 0) {
          yield "$\\" + GREEK_NAMES.get(greek) + "$";
        }
        String shown = screen.printable(text);
        yield shown.equals(text) ? text : escapeEach(shown, screen);
      }
    };
  }
}
