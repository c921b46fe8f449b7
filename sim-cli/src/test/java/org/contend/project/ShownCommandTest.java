package org.contend.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A command that DocsIT overlooked or misread would pass unchecked. */
class ShownCommandTest {
  @Test
  void findsTheLinesThatCallContend() {
    String block =
        """
        mvn verify
        # contend run, in a comment
        ./contend run \\
        a.yaml
        cat a.yaml | contend check -
        java -jar contend.jar list
        """;

    assertThat(ShownCommand.in(block))
        .extracting(ShownCommand::line)
        .containsExactly("./contend run  a.yaml", "cat a.yaml | contend check -");
  }

  @Test
  void splitsWordsAsTheShellWould() {
    var command =
        new ShownCommand("contend size --require 'wait <= 1' --set=N=\"1 + 2\" # exits 1");

    assertThat(command.arguments())
        .contains(List.of("size", "--require", "wait <= 1", "--set=N=1 + 2"));
    assertThat(command.expectedStatus()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"contend init > a", "contend check *.yaml", "contend run \"$F\"", "contend run -"})
  void leavesTheRestToAShell(String line) {
    assertThat(new ShownCommand(line).arguments()).isEmpty();
  }
}
