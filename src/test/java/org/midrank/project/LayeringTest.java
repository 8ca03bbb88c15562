package org.midrank.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayeringTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.midrank");

  @ParameterizedTest(name = "{0} does not import {1}")
  @CsvSource({
    "exact, stats functions report batch cli calc",
    "stats, functions report batch cli calc",
    "functions, exact report batch cli calc",
    "report, exact batch cli calc",
    "batch, exact cli calc",
    "cli, exact calc",
    "calc, exact batch cli"
  })
  void importsPointDown(String layer, String forbidden) {
    String[] packages =
        Arrays.stream(forbidden.split(" ")).map(LayeringTest::packageOf).toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(packageOf(layer))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages)
        .allowEmptyShould(true)
        .check(CLASSES);
  }

  @ParameterizedTest(name = "only {0} knows {1}")
  @CsvSource({"calc, com.sun.star..", "batch, org.apache.poi.."})
  void hostLibrariesStayInTheirLayer(String layer, String library) {
    noClasses()
        .that()
        .resideOutsideOfPackage(packageOf(layer))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  private static String packageOf(String layer) {
    return "org.midrank." + layer + "..";
  }
}
