package org.windtck.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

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
        .resideOutsideOfPackages("..junit..", "org.windtck.cli..")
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
