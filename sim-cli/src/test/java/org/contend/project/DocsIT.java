package org.contend.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.contend.cli.Main;
import org.contend.project.Page.Block;
import org.contend.project.Shell.Outcome;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Loads every scenario and runs every command that the docs show, by the rules of CONTRIBUTING.md.
 * Plain commands run in this JVM, whose working folder gets a fresh copy of the repository's files
 * for each page.
 */
class DocsIT {
  private static final Path SCRATCH = Path.of("").toAbsolutePath();
  private static final Pattern FILE_NAME = Pattern.compile("# ([\\w-]+\\.yaml)\\s");

  @TestFactory
  List<DynamicNode> pagesShowWhatWorks() throws IOException {
    List<DynamicNode> pages = new ArrayList<>();
    for (Path page : Repository.pages()) {
      List<DynamicNode> steps = new ArrayList<>();
      for (Block block : Page.read(Repository.ROOT.resolve(page)).blocks()) {
        steps.addAll(steps(page + ":" + block.line(), block));
      }
      if (!steps.isEmpty()) {
        steps.add(0, dynamicTest("a fresh copy of the repository", DocsIT::layOutScratch));
        pages.add(dynamicContainer(page.toString(), steps));
      }
    }
    assertThat(pages).isNotEmpty();
    return pages;
  }

  @Test
  void benchmarkWorkloadsLoad() throws IOException {
    try (Stream<Path> files = Files.list(Repository.ROOT.resolve("benchmarks/workloads"))) {
      Stream<String> workloads = files.map(Path::toString);
      Outcome outcome = contend(Stream.concat(Stream.of("check"), workloads).toList());
      assertThat(outcome.status()).as(outcome.err()).isZero();
    }
  }

  private static List<? extends DynamicNode> steps(String place, Block block) {
    return switch (block.tag()) {
      case "yaml" -> List.of(dynamicTest(place, () -> load(place, block.text())));
      case "sh" ->
          ShownCommand.in(block.text()).stream()
              .map(command -> dynamicTest(command.line(), () -> run(place, command)))
              .toList();
      default -> List.of();
    };
  }

  private static void load(String place, String scenario) throws IOException {
    Matcher heading = FILE_NAME.matcher(scenario);
    String name = heading.lookingAt() ? heading.group(1) : "shown.yaml";
    Files.writeString(SCRATCH.resolve(name), scenario);
    Outcome outcome = contend(List.of("check", name));
    assertThat(outcome.status()).as("%s%n%s", place, outcome.err()).isZero();
  }

  private static void run(String place, ShownCommand command) throws Exception {
    Optional<List<String>> arguments = command.arguments();
    Outcome outcome = arguments.isPresent() ? contend(arguments.get()) : inShell(command.line());
    assertThat(outcome.status())
        .as("%s: %s%n%s", place, command.line(), outcome.err())
        .isEqualTo(command.expectedStatus());
  }

  private static Outcome contend(List<String> arguments) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(arguments.toArray(String[]::new), OutputStream.nullOutputStream(), err);
    return new Outcome(status, "", err.toString(UTF_8));
  }

  /** With pipefail, so that a filter after contend cannot hide its failure. */
  private static Outcome inShell(String line) throws Exception {
    return new Shell(SCRATCH)
        .searching(SCRATCH)
        .with("JAR", Repository.jar())
        .with("LINE", line)
        .run("bash -o pipefail -c \"$LINE\"");
  }

  private static void layOutScratch() throws IOException {
    assertThat(SCRATCH.toString())
        .as("the working folder, which this test empties")
        .matches(".*target.scratch-\\d+");
    try (Stream<Path> old = Files.walk(SCRATCH)) {
      for (Path path : old.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    for (Path file : Repository.files()) {
      if (!file.toString().endsWith(".java")) {
        Files.createDirectories(SCRATCH.resolve(file).getParent());
        Files.copy(Repository.ROOT.resolve(file), SCRATCH.resolve(file));
      }
    }
    // The real launcher would build the copy.
    Files.writeString(
        SCRATCH.resolve("contend"),
        "#!/bin/sh\nexec \"$JAVA_HOME/bin/java\" -jar \"$JAR\" \"$@\"\n");
  }
}
