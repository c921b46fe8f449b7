package org.contend.cli.error;

import java.util.List;
import java.util.Locale;
import org.contend.cli.console.Console;
import org.contend.scenario.read.tree.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line, and what may have been meant. */
final class CommandLineMistakes {
  private CommandLineMistakes() {}

  static void explain(ParameterException wrong, Console console) {
    String message =
        wrong instanceof UnmatchedArgumentException word
            ? unmatched(word)
            : Failures.message(wrong);
    console.error(message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1));
    console.detail("See \"" + wrong.getCommandLine().getCommandName() + " --help\".");
  }

  private static String unmatched(UnmatchedArgumentException wrong) {
    CommandLine parser = wrong.getCommandLine();
    String word = wrong.getUnmatched().stream().findFirst().orElse("");
    if (word.startsWith("-") && word.length() > 1) {
      List<String> options =
          parser.getCommandSpec().options().stream()
              .map(CommandLine.Model.OptionSpec::longestName)
              .toList();
      return Spelling.unknown("option", word.replaceFirst("=.*", ""), options);
    }
    if (parser.getSubcommands().isEmpty()) {
      return "one argument too many: " + Spelling.quote(word);
    }
    return word.matches(".*\\.(ya?ml|json)")
        ? "a command must come first. Did you mean \"contend run " + word + "\"?"
        : Spelling.unknown("command", word, parser.getSubcommands().keySet());
  }
}
