package org.contend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.contend.cli.command.Contend;
import org.contend.cli.console.Console;
import org.contend.cli.console.Device;
import org.contend.cli.error.Failures;
import org.contend.cli.format.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class MainTest {
  private static final String SMALL = "{processors: 4, memories: 4, run: {cycles: 2000}}";

  static Stream<String> commands() {
    return new CommandLine(new Contend()).getSubcommands().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithExamples(String command) {
    assertThat(Outcome.of("", "--help").table()).contains("\n" + command + " ");
    assertThat(Outcome.of("", command + " --help").table())
        .isEqualTo(Outcome.of("", "help " + command).table())
        .containsPattern("(?s)Usage: contend " + command + ".*Examples:.*contend " + command);
  }

  @Test
  void tellsItsVersion() {
    assertThat(Outcome.of("", "--version").text()).matches("contend \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rnu - | Did you mean \"run\"?",
        "mine.yaml | Did you mean \"contend run mine.yaml\"?",
        "run | FILE",
        "run - --fromat json | Did you mean \"--format\"?",
        "run - --format xml | table, json, csv, markdown or latex",
        "run - --metric througput | Did you mean \"throughput\"?",
        "run - --threads 0 | --threads must be from 1",
        "run - --seed x | --seed",
        "run - --overwrite | needs --out",
        "run - --group gpu | Its groups are cpu, memory",
        "run - - | only once",
        "run - --set memories.count=0 | memories.count",
        "run no-such-file.yaml | no-such-file.yaml",
        "report no-such-folder | no results folder",
        "timeline - --cycles 0 | --cycles",
        "list colours | The kinds are models",
        "init crosbar | Did you mean \"crossbar\"?"
      })
  void explainsBadInput(String commandLine, String explanation) {
    assertThat(Outcome.of(SMALL, commandLine).refusal()).contains(explanation);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run -", "run - -f json", "run - -f csv", "timeline - -f json", "--help"})
  void failsOnAFullDiskAndIsQuietOnAClosedPipe(String commandLine) {
    Outcome full = Outcome.on(failing("No space left on device"), SMALL, commandLine);
    assertThat(full.refusal()).contains("cannot write to standard output: No space left on device");
    Outcome closed = Outcome.on(failing("Broken pipe"), SMALL, commandLine);
    assertThat(closed.text()).isEmpty();
    assertThat(closed.err()).doesNotContain("error");
  }

  @Test
  void explainsWhatNoUserCaused() {
    assertThat(explain(new IllegalStateException(new OutOfMemoryError())))
        .contains("out of memory", "-Xmx");
    RuntimeException foreign = new ArithmeticException("/ by zero");
    foreign.setStackTrace(
        new StackTraceElement[] {new StackTraceElement("edu.lab.BackOff", "retry", null, 1)});
    assertThat(explain(foreign))
        .contains("the plug-in edu.lab.BackOff failed", "/ by zero")
        .doesNotContain("\tat ");
  }

  @Test
  void isTheSameInEveryLocale() {
    String expected = Outcome.of(SMALL, "run - --format LATEX --metric wait,fairness").text();
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(Outcome.of(SMALL, "run - --format LATEX --metric wait,fairness").text())
            .isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource({"table, Takacs", "json, Tak\\u00E1cs", "csv, Takács"})
  void dataLosesNothingOnAnAsciiTerminal(String format, String name) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Device ascii = new Device(out, true, new Screen(StandardCharsets.US_ASCII, false));

    Outcome.on(ascii, SMALL, "run - --set name=Takács --format " + format).text();

    assertThat(out.toString(StandardCharsets.UTF_8)).contains(name).doesNotContain("?", "±");
  }

  @Test
  void quietLeavesStandardErrorEmpty() {
    assertThat(Outcome.of(SMALL, "run -").err()).startsWith("1 point in ");
    assertThat(Outcome.of(SMALL, "run - --quiet").err()).isEmpty();
  }

  private static String explain(Throwable failure) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Failures.explain(
        failure, new Console(InputStream.nullInputStream(), Device.plain(err), Device.plain(err)));
    return err.toString(StandardCharsets.UTF_8);
  }

  private static Device failing(String reason) {
    return Device.plain(
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(reason);
          }
        });
  }
}
