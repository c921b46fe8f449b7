package org.contend.analytic;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** One package for each family of models, over the frame, over the numerics. */
class ModelPackagesTest {
  private static final String ROOT = "org.contend.analytic";
  private static final String FRAME = ROOT + ".frame";
  private static final String NUMERICS = ROOT + ".numerics";

  private static final JavaClasses MODELS =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @Test
  void nothingBelowTheRootUsesAFamilyButItsOwn() {
    slices()
        .matching(ROOT + ".(*)")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(alwaysTrue(), resideInAnyPackage(FRAME, NUMERICS))
        .check(MODELS);
  }

  @Test
  void theNumericsKnowNeitherSystemsNorTheFrame() {
    noClasses()
        .that()
        .resideInAPackage(NUMERICS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(FRAME, "org.contend.core.system")
        .check(MODELS);
  }

  /** Promised types cannot move, so these three close the only cycle among the packages. */
  @Test
  void onlyTheEntrancesOfTheRootReachIntoThePackages() {
    noClasses()
        .that(
            resideInAPackage(ROOT)
                .and(not(belongToAnyOf(Models.class, LittlesLaw.class, ChainListing.class))))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + ".*")
        .check(MODELS);
  }
}
