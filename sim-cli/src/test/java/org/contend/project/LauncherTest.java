package org.contend.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.contend.project.Shell.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher's own logic, against stand-ins for java and mvn. ArchiveIT uses the real JVM. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherTest {
  private static final String MAIN = "org.contend.cli.Main";
  private static final String JAVA =
      """
      case $* in
        -version) echo "openjdk version \\"${VERSION:-17.0.1}\\" 2021-10-19" >&2 ;;
        -XX:DumpLoadedClassList=*) ;;
        *-Xshare:dump*) echo recorded >>"$LOG"; echo classes >"${1#*=}"; exit "${RECORDER:-0}" ;;
        *) echo "pid $$"; printf '%s\\n' "$@"; cat; exit "${STATUS:-0}" ;;
      esac
      """;
  private static final String MAVEN =
      """
      echo built >>"$LOG"
      echo 'build output'
      cat >/dev/null
      eval "${DURING_BUILD:-}"
      echo jar >sim-cli/target/contend.jar.new
      """;

  private Path folder;
  private Path jar;
  private Shell shell;

  @BeforeEach
  void layOutCheckout(@TempDir Path temporary) throws Exception {
    folder = temporary.toRealPath();
    Path checkout = folder.resolve("my checkout");
    jar = checkout.resolve("sim-cli/target/contend.jar");
    install(checkout.resolve("contend"), Files.readString(Repository.ROOT.resolve("contend")));
    install(folder.resolve("a jdk/bin/java"), "#!/bin/sh\n" + JAVA);
    install(folder.resolve("bin/mvn"), "#!/bin/sh\n" + MAVEN);
    shell =
        new Shell(folder)
            .searching(folder.resolve("bin"))
            .with("JAVA_HOME", folder.resolve("a jdk"))
            .with("LOG", folder.resolve("log"));
    shell.run(
        """
        ln -s '../my checkout/contend' bin/contend
        cd 'my checkout'
        mkdir -p sim-cli sim-core/src/main scenarios/examples
        touch pom.xml sim-cli/pom.xml sim-core/src/main/A.java scenarios/examples/a.yaml
        find . -exec touch -t 200001010000 {} +
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'my checkout/contend'",
        "cd 'my checkout' && ./contend",
        "cd 'my checkout' && sh contend",
        "cd / && contend",
        "ln -s \"$PWD/bin/contend\" second && ./second",
        "mkdir deep && ln -s ../bin deep/bin && deep/bin/contend"
      })
  void findsItsJarHoweverItIsCalled(String call) throws Exception {
    assertThat(shell.run(call).lines()).endsWith("-cp", jar.toString(), MAIN);
  }

  @Test
  void handsOverArgumentsInputAndExitStatus() throws Exception {
    Outcome outcome = shell.run("echo input | STATUS=7 contend run 'a b' '*' '' -");

    assertThat(outcome.lines()).endsWith(MAIN, "run", "a b", "*", "", "-", "input");
    assertThat(outcome.status()).isEqualTo(7);
  }

  @Test
  void becomesTheJvmSoThatSignalsReachIt() throws Exception {
    List<String> lines = shell.run("echo pid $$; exec contend").lines();

    assertThat(lines.get(1)).isEqualTo(lines.get(0));
  }

  @Test
  void buildsOnceAndKeepsBuildOutputOffStdout() throws Exception {
    Outcome first = shell.run("contend");
    Outcome second = shell.run("contend");

    assertThat(first.err()).contains("build output");
    assertThat(first.out()).doesNotContain("build output");
    assertThat(second.err()).isEmpty();
    assertThat(log()).containsExactly("built", "recorded");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "touch pom.xml",
        "touch sim-core/src/main/A.java",
        "rm sim-core/src/main/A.java",
        "touch scenarios/examples/a.yaml"
      })
  void rebuildsAfterAChange(String change) throws Exception {
    shell.run(
        "contend; cd 'my checkout'; touch -t 200101010000 sim-cli/target/*; "
            + change
            + "; contend");

    assertThat(log()).containsExactly("built", "recorded", "built", "recorded");
  }

  @Test
  void doesNotRunAnOldJarAfterAFailedBuild() throws Exception {
    shell.run("contend; touch -t 199901010000 'my checkout'/sim-cli/target/contend.jar");
    Outcome outcome = shell.run("DURING_BUILD='exit 1' contend");

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("the build failed");
    assertThat(jar.resolveSibling("build.lock")).doesNotExist();
  }

  @Test
  void twoLaunchesShareOneBuild() throws Exception {
    Outcome outcome =
        shell.with("DURING_BUILD", "sleep 0.5").run("contend >first & contend; wait; cat first");

    assertThat(outcome.lines()).filteredOn(MAIN::equals).hasSize(2);
    assertThat(log()).containsOnlyOnce("built");
  }

  @Test
  void takesOverTheLockOfADeadBuild() throws Exception {
    Files.createDirectories(jar.getParent());
    Outcome outcome =
        shell.run("sh -c 'echo $$' >'my checkout/sim-cli/target/build.lock'; contend");

    assertThat(outcome.lines()).endsWith(MAIN);
  }

  @Test
  void recordsClassesOnceForEachJvm() throws Exception {
    shell.run("cp -R 'a jdk' other; for i in 1 2; do contend; JAVA_HOME=other contend; done");

    assertThat(log()).containsExactly("built", "recorded", "recorded");
    assertThat(shell.run("contend").out()).contains("-XX:SharedArchiveFile=" + jar.getParent());
  }

  @Test
  void doesWithoutAnArchiveThatCannotBeRecorded() throws Exception {
    Outcome outcome = shell.with("RECORDER", 1).run("contend; contend");

    assertThat(outcome.lines()).endsWith(MAIN).noneMatch(line -> line.contains("SharedArchive"));
    assertThat(log()).containsExactly("built", "recorded");
  }

  @Test
  void startsQuietlyWithoutCksum() throws Exception {
    shell.run("contend; mkdir few; for t in cat find sed; do cp $(command -v $t) few; done");
    Outcome outcome = shell.run("PATH=$PWD/few 'my checkout/contend'");

    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.lines()).endsWith(MAIN);
  }

  @Test
  void letsOptionsReplaceTheCollector() throws Exception {
    assertThat(shell.run("contend").lines()).contains("-XX:+UseSerialGC");
    assertThat(shell.run("CONTEND_OPTS='-XX:+UseG1GC -Xmx1g *' contend").lines())
        .containsSequence("-XX:+UseG1GC", "-Xmx1g", "*", "-cp")
        .doesNotContain("-XX:+UseSerialGC");
  }

  @Test
  void theManualListsEveryOptionThatTunesTheJvm() throws Exception {
    String[] options =
        shell.run("contend").lines().stream()
            .filter(word -> word.startsWith("-XX:") && !word.startsWith("-XX:SharedArchiveFile"))
            .toArray(String[]::new);

    assertThat(Repository.ROOT.resolve("docs/performance.md")).content().contains(options);
  }

  @Test
  void putsPluginsAfterTheJar() throws Exception {
    shell.run(
        "mkdir 'my jars' none; touch one.jar 'my jars/b.jar' 'my jars/a.jar' 'my jars/a.txt'");

    assertThat(shell.run("CONTEND_PLUGINS='one.jar::none:my jars' contend").lines())
        .contains(jar + ":one.jar:my jars/a.jar:my jars/b.jar");
    assertThat(shell.run("mkdir -p built/META-INF; CONTEND_PLUGINS=built contend").lines())
        .contains(jar + ":built");
  }

  @Test
  void saysThatRedirectedStreamsAreNoTerminals() throws Exception {
    assertThat(shell.run("contend").lines())
        .contains("-Dcontend.stdout.terminal=false", "-Dcontend.stderr.terminal=false");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void tellsATerminalFromAFile() throws Exception {
    assertThat(shell.run("script -qec 'contend </dev/null 2>errors' /dev/null").lines())
        .contains("-Dcontend.stdout.terminal=true", "-Dcontend.stderr.terminal=false");
  }

  @Test
  void explainsBadSettings() throws Exception {
    assertRefused("VERSION=1.8.0_292", "is Java 1.8.0_292; Java 17 or newer is needed");
    assertRefused("JAVA_HOME=nowhere", "JAVA_HOME is nowhere");
    assertRefused("CONTEND_PLUGINS=gone.jar", "gone.jar, which does not exist");
  }

  private void assertRefused(String setting, String message) throws Exception {
    Outcome outcome = shell.run(setting + " contend");
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.status()).isEqualTo(2);
  }

  private List<String> log() throws IOException {
    return Files.readAllLines(folder.resolve("log"));
  }

  private static void install(Path program, String text) throws IOException {
    Files.createDirectories(program.getParent());
    Files.writeString(program, text);
    Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwxr-xr-x"));
  }
}
