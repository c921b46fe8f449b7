package org.contend.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of a shell block in the docs that calls contend. */
record ShownCommand(String line) {
  private static final Pattern CALLS_CONTEND = Pattern.compile("(^|[\\s|(])(\\./)?contend(\\s|$)");
  private static final Pattern EXIT_STATUS = Pattern.compile("#\\s*exits (\\d)");
  private static final String WORD_PART = "'([^']*)'|\"([^\"$`\\\\]*)\"|([\\w.,:=%/+-])";
  private static final Pattern WORD = Pattern.compile("(?:" + WORD_PART + ")+");
  private static final Pattern NEEDS_NO_SHELL =
      Pattern.compile("(?:\\./)?contend(?<words>(?:\\s+" + WORD + ")*)(?:\\s+#.*)?");

  static List<ShownCommand> in(String block) {
    return block
        .replace("\\\n", " ")
        .lines()
        .map(String::strip)
        .filter(line -> !line.startsWith("#") && CALLS_CONTEND.matcher(line).find())
        .map(ShownCommand::new)
        .toList();
  }

  /** 0, unless the line ends in a comment such as "# exits 2". */
  int expectedStatus() {
    Matcher comment = EXIT_STATUS.matcher(line);
    return comment.find() ? Integer.parseInt(comment.group(1)) : 0;
  }

  /** The arguments, if the line is one plain call: no pipe, redirection, variable or wildcard. */
  Optional<List<String>> arguments() {
    Matcher call = NEEDS_NO_SHELL.matcher(line);
    if (!call.matches()) {
      return Optional.empty();
    }
    List<String> arguments = new ArrayList<>();
    Matcher word = WORD.matcher(call.group("words"));
    while (word.find()) {
      arguments.add(word.group().replaceAll(WORD_PART, "$1$2$3"));
    }
    // Standard input belongs to the test runner.
    return arguments.contains("-") ? Optional.empty() : Optional.of(arguments);
  }
}
