package org.midrank.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.analysis.TestSpec;
import org.midrank.cells.Grid;
import org.midrank.cells.Labels;
import org.midrank.functions.Catalogue;
import org.midrank.functions.SheetFunction;
import org.midrank.functions.input.Parameter;
import org.midrank.generate.Examples;

/**
 * What formulas, scripts and programs rely on, one promise a line. A release may only add lines.
 */
final class Surface {
  private Surface() {}

  static List<String> lines(Path summary) throws IOException, InterruptedException {
    List<String> lines = new ArrayList<>();
    Catalogue.functions().forEach(function -> addFunction(lines, function));
    for (String command :
        List.of("fill", "assign", "mark", "eval", "functions", "install", "uninstall")) {
      Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+)")
          .matcher(Tool.run(Path.of("."), command + " --help"))
          .results()
          .forEach(flag -> lines.add("midrank " + command + " " + flag.group(1)));
    }
    Arrays.stream(TestSpec.values())
        .forEach(test -> lines.add("midrank fill --test " + test.word()));
    lines.addAll(
        numbered(
            "summary column",
            List.of(Files.readAllLines(summary).get(0).replace("\uFEFF", "").split(",", -1))));
    new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.midrank.stats")
            .stream()
            .<Class<?>>map(JavaClass::reflect)
            .filter(
                type -> Modifier.isPublic(type.getModifiers() & type.getNestHost().getModifiers()))
            .flatMap(Surface::members)
            .sorted()
            .forEach(lines::add);
    return lines;
  }

  private static void addFunction(List<String> lines, SheetFunction function) {
    String name = function.name();
    lines.addAll(
        numbered(
            name + " argument",
            function.parameters().stream()
                .map(p -> p.optional() ? "[" + p.name() + "]" : p.name())
                .toList()));
    for (Parameter option : function.parameters()) {
      for (String word : option.words()) {
        lines.add(
            name
                + " "
                + option.name()
                + (word.equals(option.words().get(0)) ? " defaults to " : " takes ")
                + word);
      }
    }
    if (name.endsWith(".REPORT")) {
      Grid table = Examples.resultOf(function);
      lines.addAll(
          numbered(
              name + " row",
              IntStream.range(0, table.rows())
                  .mapToObj(row -> Labels.text(table.cell(row, 0)))
                  .toList()));
    }
  }

  private static List<String> numbered(String what, List<String> items) {
    return IntStream.range(0, items.size())
        .mapToObj(i -> what + " " + (i + 1) + " " + items.get(i))
        .toList();
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.of(
            Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
            Arrays.stream(type.getDeclaredMethods()).map(Method::toGenericString),
            Arrays.stream(type.getDeclaredFields()).map(Field::toGenericString))
        .flatMap(members -> members)
        .filter(member -> member.startsWith("public "))
        .map(member -> member.replace("org.midrank.stats.", ""));
  }
}
