package org.midrank.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LayeringTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/test/"))
          .importPackages("org.midrank");

  /** Each package, and all that it may import. */
  private static final Map<String, String> BELOW =
      Map.ofEntries(
          entry("exact", ""),
          entry("stats", "exact"),
          entry("cells", ""),
          entry("tables", "cells"),
          entry("functions", "stats cells"),
          entry("analysis", "functions tables cells"),
          entry("sheet", "analysis functions tables cells"),
          entry("files", "sheet cells"),
          entry("formula", "files functions cells"),
          entry("batch", "formula files sheet analysis functions stats tables cells"),
          entry("coursework", "install formula files sheet analysis functions stats tables cells"),
          entry("install", ""),
          entry("cli", "install batch coursework formula files analysis functions cells"),
          entry("calc", "sheet analysis functions tables cells"));

  static Stream<String> layers() {
    return CLASSES.stream().map(type -> type.getPackageName().split("\\.", -1)[2]).distinct();
  }

  @ParameterizedTest
  @MethodSource("layers")
  void importsPointDown(String layer) {
    assertThat(BELOW).containsKey(layer);
    List<String> allowed = List.of((layer + " " + BELOW.get(layer)).split(" ", -1));
    noClasses()
        .that()
        .resideInAPackage(packageOf(layer))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            layers()
                .filter(other -> !allowed.contains(other))
                .map(LayeringTest::packageOf)
                .toArray(String[]::new))
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({"exact", "functions", "sheet"})
  void thePartsOfALayerFormNoCycle(String layer) {
    slices().matching("org.midrank.(" + layer + "..)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest(name = "only {0} knows {1}")
  @CsvSource({"calc, com.sun.star..", "files formula, org.apache.poi..", "cli, picocli.."})
  void hostLibrariesStayInTheirLayer(String layers, String library) {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            Arrays.stream(layers.split(" ")).map(LayeringTest::packageOf).toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  @Test
  void eachClassHasANameOfItsOwn() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  private static String packageOf(String layer) {
    return "org.midrank." + layer + "..";
  }
}
