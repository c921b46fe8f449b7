package org.contend.project;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
}
