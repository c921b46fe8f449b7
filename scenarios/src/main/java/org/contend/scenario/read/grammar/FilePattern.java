package org.contend.scenario.read.grammar;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Expands {@code *} and {@code ?} in a path as a shell does, but in natural order. */
final class FilePattern {
  /** Numbers go by their value, so that core2 comes before core10. */
  static final Comparator<String> NATURAL_ORDER =
      ((Comparator<String>) FilePattern::compareParts).thenComparing(Comparator.naturalOrder());

  private static final Pattern PART = Pattern.compile("\\d+|\\D");

  private FilePattern() {}

  static boolean isPattern(String path) {
    return path.contains("*") || path.contains("?");
  }

  /** The names that match, written as the pattern is: relative to the folder, or absolute. */
  static List<String> expand(String pattern, Path folder, TraceLocator locator) throws IOException {
    List<String> names = new ArrayList<>();
    expand("", pattern, folder, locator, names);
    names.sort(NATURAL_ORDER);
    return names;
  }

  private static void expand(
      String done, String rest, Path folder, TraceLocator locator, List<String> names)
      throws IOException {
    int slash = rest.indexOf('/');
    String step = slash < 0 ? rest : rest.substring(0, slash);
    List<String> steps =
        slash >= 0 && !isPattern(step)
            ? List.of(step)
            : matching(step, folder.resolve(done), locator);
    for (String name : steps) {
      if (slash >= 0) {
        expand(done + name + "/", rest.substring(slash + 1), folder, locator, names);
      } else if (!Files.isDirectory(folder.resolve(done + name))) {
        names.add(done + name);
      }
    }
  }

  private static List<String> matching(String step, Path folder, TraceLocator locator)
      throws IOException {
    List<String> entries =
        locator.list(folder).stream().map(entry -> String.valueOf(entry.getFileName())).toList();
    if (entries.contains(step)) {
      return List.of(step);
    }
    String regex = Pattern.quote(step).replaceAll("\\*+", "\\\\E.*\\\\Q").replace("?", "\\E.\\Q");
    return entries.stream()
        .filter(Pattern.compile(regex).asMatchPredicate())
        .filter(name -> step.startsWith(".") || !name.startsWith("."))
        .toList();
  }

  private static int compareParts(String one, String other) {
    List<String> left = PART.matcher(one).results().map(MatchResult::group).toList();
    List<String> right = PART.matcher(other).results().map(MatchResult::group).toList();
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      String a = left.get(i);
      String b = right.get(i);
      int order =
          isNumber(a) && isNumber(b)
              ? new BigInteger(a).compareTo(new BigInteger(b))
              : a.compareTo(b);
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(left.size(), right.size());
  }

  private static boolean isNumber(String part) {
    return part.charAt(0) >= '0' && part.charAt(0) <= '9';
  }
}
