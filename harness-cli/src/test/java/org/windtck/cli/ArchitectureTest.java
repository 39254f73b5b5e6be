package org.windtck.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/org/windtck/testing/"))
          .importPackages("org.windtck");

  @ParameterizedTest
  @CsvSource({
    "api, ''",
    "analysis, api",
    "formats, api",
    "engine, api analysis formats junit",
    "junit, api engine",
    "kaimal, api analysis",
    "mann, api analysis",
    "cfd, api analysis formats",
    "recorded, api analysis formats",
    "reports, api engine",
  })
  void aModuleUsesOnlyThoseBelowIt(String module, String allowed) {
    String pattern =
        "org\\.windtck\\.(?!(" + (module + " " + allowed).strip().replace(' ', '|') + ")\\.).*";
    noClasses()
        .that()
        .resideInAPackage("org.windtck." + module + "..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(pattern)
        .check(CODE);
  }

  /** The parts of the engine, each with those that it may use. The examinations share none. */
  @ParameterizedTest
  @CsvSource({
    "certificate, ''",
    "plan, certificate formats",
    "source, ''",
    "verdict, certificate analysis",
    "examination, certificate plan source",
    "turbulence, certificate plan source verdict examination analysis formats",
    "steady, certificate plan source verdict examination analysis formats",
    "extremes, certificate plan source verdict examination analysis formats",
    "validation, certificate plan source verdict examination analysis formats",
    "generation, certificate source turbulence analysis formats",
    "inspection, certificate turbulence analysis",
    "drift, certificate verdict analysis formats",
    "runner, certificate plan source examination turbulence steady extremes validation drift formats",
    "junit, certificate plan examination runner formats",
  })
  void aPartOfTheEngineUsesOnlyThoseAboveIt(String part, String allowed) {
    String others = (part + " api " + allowed).strip().replace(' ', '|');
    noClasses()
        .that()
        .resideInAPackage("org.windtck.engine.internal." + part + "..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.windtck\\.(?!(engine\\.internal\\.)?("
                + others
                + ")\\.|junit\\.TurbulenceConformance).*")
        .check(CODE);
  }

  @Test
  void reportsKnowTheCertificateAlone() {
    noClasses()
        .that()
        .resideInAPackage("org.windtck.reports..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.windtck\\.engine\\.(?!internal\\.certificate\\.).*")
        .check(CODE);
  }

  @Test
  void theCommandReachesExaminationsThroughTheRunner() {
    noClasses()
        .that()
        .resideInAPackage("org.windtck.cli..")
        .and()
        .doNotHaveSimpleName("FieldDescription")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..turbulence..",
            "..steady..",
            "..engine.internal.extremes..",
            "..engine.internal.validation..",
            "..junit..")
        .check(CODE);
  }

  @Test
  void noPackagesFormACycle() {
    // The annotation that starts the engine is the one thing that it knows of the public package.
    slices()
        .matching("org.windtck.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            DescribedPredicate.alwaysTrue(),
            JavaClass.Predicates.simpleName("TurbulenceConformance"))
        .check(CODE);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CODE.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theApiNeedsOnlyJavaAndJSpecify() {
    classes()
        .that()
        .resideInAPackage("org.windtck.api")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.windtck.api", "java..", "org.jspecify..")
        .check(CODE);
  }

  @Test
  void analysisKnowsNoFilesAndNoJunit() {
    noClasses()
        .that()
        .resideInAPackage("org.windtck.analysis..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "org.junit..")
        .check(CODE);
  }

  @Test
  void onlyTheAdapterKnowsJunitAndItHoldsNoStatistics() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..junit..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.junit..")
        .check(CODE);
    noClasses()
        .that()
        .resideInAPackage("..junit..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.windtck.analysis..")
        .check(CODE);
  }

  @Test
  void allElseThatIsPublicIsInternal() {
    classes()
        .that()
        .arePublic()
        .should()
        .resideInAnyPackage("org.windtck.api", "org.windtck.junit", "..internal..")
        .check(CODE);
  }
}
