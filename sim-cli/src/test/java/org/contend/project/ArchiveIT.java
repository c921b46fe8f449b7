package org.contend.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.contend.project.Shell.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Installs the archive as docs/install.md says, and uses it on the real JVM. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@EnabledIfSystemProperty(named = "contend.archived", matches = "true")
class ArchiveIT {
  private static final String NAME = "contend-" + Repository.version();

  @TempDir private static Path folder;

  @BeforeAll
  static void install() throws Exception {
    Outcome outcome =
        shell()
            .with("ARCHIVE", Repository.jar().resolveSibling(NAME + ".tar.gz"))
            .run(
                """
                tar xzf "$ARCHIVE"
                mv contend-* tools
                mkdir bin
                ln -s ../tools/bin/contend bin/contend
                contend --version
                """);
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out()).contains(Repository.version());
  }

  @Test
  void solvesAShippedScenarioFromSharedClasses() throws Exception {
    Outcome outcome =
        shell()
            .with("CONTEND_OPTS", "-Xlog:class+load:file=loaded")
            .run("contend solve tools/scenarios/examples/crossbar.yaml");

    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out()).contains("exact-chain");
    assertThat(folder.resolve("loaded"))
        .content()
        .contains("org.contend.cli.Main source: shared objects file");
  }

  @Test
  void theLongestTransientFitsASmallHeap() throws Exception {
    Outcome outcome =
        shell()
            .with("CONTEND_OPTS", "-Xmx256m")
            .run(
                """
                echo '{processors: 4, memories: 4, transient: {cycles: 100000, replications: 64}}' |
                  contend run - --out long >/dev/null
                """);

    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(folder.resolve("long/results.json").toFile().length()).isGreaterThan(40_000_000);
  }

  @Test
  void runsFromAPathWithSpacesWhereNoCacheCanBeWritten() throws Exception {
    shell().run("cp -R tools 'my tools'");

    assertRunsInSilence(
        shell().searching(folder.resolve("my tools/bin")).with("XDG_CACHE_HOME", "/dev/null"));
  }

  @Test
  void saysNothingAboutSharedClassesThatDoNotFit() throws Exception {
    assertRunsInSilence(shell().with("CONTEND_OPTS", "-XX:ObjectAlignmentInBytes=16"));
  }

  @Test
  void completesCommandNames() throws Exception {
    Outcome outcome =
        shell()
            .run(
                """
                bash -c '. tools/completion/contend.bash
                  COMP_WORDS=(contend sol) COMP_CWORD=1 COMP_LINE="contend sol"
                  _complete_contend; echo "${COMPREPLY[@]}"'
                """);

    assertThat(outcome.lines()).contains("solve");
  }

  @Test
  void zipHoldsWhatWindowsNeeds() throws Exception {
    try (ZipFile zip = new ZipFile(Repository.jar().resolveSibling(NAME + ".zip").toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName).map(name -> name.replace(NAME + "/", "")))
          .contains("bin/contend.cmd", "lib/contend.jar", "LICENSE", "THIRD-PARTY.md");
    }
    assertThat(Files.readString(folder.resolve("tools/bin/contend.cmd")))
        .startsWith("@echo off\r\n");
  }

  private static void assertRunsInSilence(Shell shell) throws Exception {
    Outcome outcome = shell.run("contend --version");
    assertThat(outcome.out()).contains(Repository.version()).doesNotContain("[warning]");
    assertThat(outcome.err()).isEmpty();
  }

  private static Shell shell() {
    return new Shell(folder)
        .searching(folder.resolve("bin"))
        .with("XDG_CACHE_HOME", folder.resolve("cache"));
  }
}
