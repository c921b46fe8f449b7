package org.contend.project;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Data flows one way: file, description, simulation beside models, comparison, output. */
class ArchitectureTest {
  private static final String CORE = "org.contend.core..";
  private static final String HARDWARE = "org.contend.hardware..";
  private static final String ANALYTIC = "org.contend.analytic..";
  private static final String SCENARIO = "org.contend.scenario..";
  private static final String CLI = "org.contend.cli..";

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.contend");

  /** Simulation and models share no code beyond the description, so their agreement is evidence. */
  @Test
  void modulesUseOnlyThoseBeforeThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer(CORE)
        .definedBy(CORE)
        .layer(HARDWARE)
        .definedBy(HARDWARE)
        .layer(ANALYTIC)
        .definedBy(ANALYTIC)
        .layer(SCENARIO)
        .definedBy(SCENARIO)
        .layer(CLI)
        .definedBy(CLI)
        .whereLayer(CORE)
        .mayNotAccessAnyLayer()
        .whereLayer(HARDWARE)
        .mayOnlyAccessLayers(CORE)
        .whereLayer(ANALYTIC)
        .mayOnlyAccessLayers(CORE)
        .whereLayer(SCENARIO)
        .mayOnlyAccessLayers(CORE, HARDWARE, ANALYTIC)
        .check(PRODUCT);
  }

  /** The machine knows nothing of how it is measured, and the statistics build up from raw sums. */
  @Test
  void theMachineStandsApartFromItsStatistics() {
    forbid("hardware.random", "hardware", "hardware.machine..", "hardware.statistics..");
    forbid("hardware.machine..", "hardware", "hardware.statistics..");
    forbid(
        "hardware.statistics.measure",
        "hardware.statistics.estimate",
        "hardware.statistics.experiment");
    forbid("hardware.statistics.estimate", "hardware.statistics.experiment");
    forbid("scenario..", "hardware.*..");
  }

  /** Reading comes before running, and running before the questions that are put to results. */
  @Test
  void scenariosReadThenRunThenAsk() {
    forbid("scenario.read..", "scenario", "scenario.run..", "scenario.store", "scenario.ask..");
    forbid("scenario.read.*", "scenario.results", "scenario.verdict");
    forbid("scenario.run..", "scenario.read..", "scenario.ask..");
    forbid("scenario.store", "scenario", "scenario.read..", "scenario.run..", "scenario.ask..");
    forbid("scenario.results", "scenario", "scenario.read..", "scenario.run..", "scenario.ask..");
  }

  /**
   * A command calls views, and a view chooses what to show without knowing the stream or the
   * options.
   */
  @Test
  void commandsUseViewsAndViewsUseFormats() {
    forbid("cli.*..", "cli");
    forbid("cli.option", "cli.command");
    for (String shown : List.of("cli.view..", "cli.report", "cli.format")) {
      forbid(shown, "cli.command", "cli.option", "cli.error", "cli.console", "scenario.run..");
    }
    forbid("cli.view..", "cli.report");
    forbid("cli.format", "cli.view..", "cli.report", "scenario.results", "scenario.verdict");
  }

  @Test
  void onlyCommandsKnowPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.contend.cli",
            "org.contend.cli.command",
            "org.contend.cli.option",
            "org.contend.cli.error")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(PRODUCT);
  }

  @Test
  void onlyScenariosKnowYaml() {
    noClasses()
        .that()
        .resideOutsideOfPackage(SCENARIO)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.snakeyaml..", "tools.jackson.dataformat.yaml..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CLI)
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  /** The one exception: the promised package that defines a model also lists the built-in ones. */
  @Test
  void packagesFormNoCycles() {
    slices()
        .matching("org.contend.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAPackage("org.contend.analytic"), resideInAPackage(ANALYTIC))
        .check(PRODUCT);
  }

  /** It reads the sources, so that the modules outside the default build count too. */
  @Test
  void noClassNameIsUsedTwice() throws IOException {
    List<String> names =
        Repository.files().stream()
            .filter(
                file -> file.toString().replace('\\', '/').matches(".*/src/main/java/.*\\.java"))
            .map(file -> file.getFileName().toString())
            .filter(name -> !name.equals("package-info.java"))
            .toList();

    assertThat(names).contains("Main.java").doesNotHaveDuplicates();
  }

  /** Packages are named from below {@code org.contend}. */
  private static void forbid(String user, String... used) {
    noClasses()
        .that()
        .resideInAPackage("org.contend." + user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(Stream.of(used).map("org.contend."::concat).toArray(String[]::new))
        .check(PRODUCT);
  }
}
