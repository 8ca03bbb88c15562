package org.midrank.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.SheetCells;
import org.midrank.cells.Words;
import org.midrank.functions.input.Sample;

/**
 * Reads the untidy sheets in src/test/resources/tables, whose README.md explains their notation.
 */
class LayoutsTest {
  private static final List<String> BEFORE = List.of("12.5", "14.1", "9.8", "15.3", "11.7");
  private static final List<String> AFTER = List.of("11.2", "13.6", "10.4", "12.9", "9.5");
  private static final List<String> NAMES = List.of("Ash", "Birch", "Cedar", "Elm", "Fir");
  private static final Pattern REPEAT = Pattern.compile("@(?:([1-5])-([1-5]))? (.*)");
  private static final Pattern CHECK = Pattern.compile("> (.+?) (=|!|~|is|labels) (.*)");

  static Stream<Named<List<String>>> layouts() throws IOException {
    List<Named<List<String>>> layouts = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/tables"))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".txt")).sorted().toList()) {
        for (String layout : Files.readString(file).split("(?m)^== ", -1)) {
          List<String> lines = layout.lines().toList();
          if (!lines.isEmpty()) {
            layouts.add(Named.of(lines.get(0), lines));
          }
        }
      }
    }
    return layouts.stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("layouts")
  void readsTheCleanTableOrRefuses(List<String> lines) {
    Tables tables = Tables.of(sheetOf(lines.subList(1, lines.size())));
    List<String> checks = new ArrayList<>(lines.stream().filter(l -> l.startsWith("> ")).toList());
    if (checks.stream().allMatch(check -> check.contains(" ~ "))) {
      checks.addAll(List.of("> Before = before", "> After = after"));
    }
    for (String check : checks) {
      Matcher parts = CHECK.matcher(check);
      assertThat(parts.matches()).as(check).isTrue();
      check(tables, parts.group(1), parts.group(2), parts.group(3), lines.get(0) + " " + check);
    }
  }

  private static void check(
      Tables tables, String name, String relation, String wanted, String about) {
    String[] words = wanted.split("; ", -1);
    switch (relation) {
      case "=" ->
          assertThat(numbers(select(tables, name)))
              .as(about)
              .isEqualTo(
                  wanted
                      .replace("before", String.join(" ", BEFORE))
                      .replace("after", String.join(" ", AFTER)));
      case "!" ->
          assertThatThrownBy(() -> numbers(select(tables, name)), about)
              .as(about)
              .isInstanceOf(InputException.class)
              .hasMessageContainingAll(words);
      case "~" ->
          assertThat(String.join(" ", notes(select(tables, name)))).as(about).contains(words);
      case "labels" ->
          assertThat(
                  kept(select(tables, name).labels()).stream()
                      .map(Labels::text)
                      .filter(s -> !s.isEmpty()))
              .as(about)
              .containsExactly(words);
      default ->
          assertThat(tables.headed(name))
              .as(about)
              .extracting(c -> c.kind().name())
              .containsExactly(wanted);
    }
  }

  /** Names with + between them are read row by row together, and the first is given. */
  private static Selection select(Tables tables, String name) {
    if (name.contains(" + ")) {
      return Selection.aligned(
              Stream.of(name.split(" \\+ ", -1)).map(n -> select(tables, n)).toList())
          .get(0);
    }
    if (name.matches("[A-Z][0-9]*:[A-Z][0-9]*")) {
      return tables.select(TextSheet.range(name));
    }
    List<Column> found =
        name.startsWith("?") ? tables.below(name.substring(1)) : tables.headed(name);
    found = found.stream().filter(Column::holdsData).toList();
    if (found.size() != 1) {
      throw InputException.value(
          name + " heads " + found.stream().map(Column::headingCell).toList());
    }
    return found.get(0).select();
  }

  private static String numbers(Selection selection) {
    List<Cell> cells = new ArrayList<>(kept(checked(selection)));
    cells.add(Cell.empty());
    Sample sample = Sample.read("data", Grid.of(cells.size(), 1, (row, column) -> cells.get(row)));
    return Arrays.stream(sample.values()).mapToObj(Words::exact).collect(Collectors.joining(" "));
  }

  static List<Cell> kept(Source source) {
    return IntStream.range(0, source.range().rows())
        .filter(row -> !source.leftOutRows().contains(source.range().firstRow() + row))
        .boxed()
        .flatMap(
            row ->
                IntStream.range(0, source.range().columns())
                    .mapToObj(c -> source.cells().cell(row, c)))
        .toList();
  }

  private static TextSheet sheetOf(List<String> lines) {
    List<String> rows = new ArrayList<>();
    for (String line : lines) {
      Matcher repeat = REPEAT.matcher(line);
      if (repeat.matches()) {
        int first = repeat.group(1) == null ? 1 : Integer.parseInt(repeat.group(1));
        int last = repeat.group(2) == null ? BEFORE.size() : Integer.parseInt(repeat.group(2));
        for (int i = first; i <= last; i++) {
          rows.add(
              repeat
                  .group(3)
                  .replace("{i}", "" + i)
                  .replace("{r}", "" + (rows.size() + 1))
                  .replace("{n}", NAMES.get(i - 1))
                  .replace("{b}", BEFORE.get(i - 1))
                  .replace("{a}", AFTER.get(i - 1)));
        }
      } else if (!line.startsWith("> ") && !line.startsWith("+ ")) {
        rows.add(line);
      }
    }
    TextSheet sheet = new TextSheet(String.join("\n", rows));
    for (String line : lines.stream().filter(l -> l.startsWith("+ ")).toList()) {
      String[] words = line.split(" ", -1);
      switch (words[1]) {
        case "merge" -> sheet.merged.add(TextSheet.range(words[2]));
        case "hide" -> sheet.hidden.add(Integer.parseInt(words[2]) - 1);
        default ->
            sheet.declared.add(
                new SheetCells.Declared(TextSheet.range(words[2]), true, words.length > 3));
      }
    }
    return sheet;
  }

  static List<String> notes(Selection selection) {
    return selection.checkNumbers(row -> true, cell -> false);
  }

  static Source checked(Selection selection) {
    notes(selection);
    return selection.answers();
  }
}
