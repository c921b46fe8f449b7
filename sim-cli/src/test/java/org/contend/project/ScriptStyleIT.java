package org.contend.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report's JavaScript passes Biome, a formatter and linter that npm fetches on first use. */
class ScriptStyleIT {
  private static final String BIOME =
      "npx --yes @biomejs/biome@2.6.9 check --error-on-warnings --config-path=config/biome.json ";
  private static final String SCRIPTS = "sim-cli/src/main/resources/org/contend/cli/report/script";

  private final Shell shell = new Shell(Repository.ROOT);

  @BeforeEach
  void needsNpm() throws IOException, InterruptedException {
    assumeTrue(
        shell.run("command -v npx").status() == 0,
        "the report's scripts were not checked: that needs npx on the PATH");
  }

  @Test
  void theScriptsAreFormattedAndHaveNoFindings() throws IOException, InterruptedException {
    Shell.Outcome outcome = shell.run(BIOME + SCRIPTS);

    assertThat(outcome.status())
        .as("%s%nTo format, run: %s--write %s%n", outcome.err(), BIOME, SCRIPTS)
        .isZero();
  }

  /** The page joins all modules into one script, where a missing import would go unnoticed. */
  @Test
  void aMissingImportIsAFinding(@TempDir Path folder) throws IOException, InterruptedException {
    Path script = Files.writeString(folder.resolve("page.js"), "html(\"p\");\n");

    Shell.Outcome outcome = shell.run(BIOME + "'" + script + "'");

    assertThat(outcome.status()).isNotZero();
    assertThat(outcome.err()).contains("noUndeclaredVariables");
  }
}
