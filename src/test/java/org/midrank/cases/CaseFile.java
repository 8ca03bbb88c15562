package org.midrank.cases;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Grid;

/**
 * Formulas with their right values, which every host must reproduce.
 *
 * @param data what the sheet named Data holds from A1; blanks are empty text
 */
public record CaseFile(String name, Grid data, List<Case> cases) {
  private static final Path FOLDER = Path.of("src/test/resources/cases");
  private static final double RELATIVE_TOLERANCE = 1e-9;
  private static final double TOLERANCE_AT_ZERO = 1e-12;

  /**
   * One formula.
   *
   * @param formula without its {@code =}, in the notation of .xlsx files, with ranges on Data
   * @param array whether it is entered as an array formula, as large as {@code expected}
   * @param within an absolute tolerance; 0 for the usual relative one
   * @param text what a text must match, where its wording is free
   */
  public record Case(
      String formula, boolean array, Grid expected, double within, Optional<Pattern> text) {
    public Case(String formula, boolean array, Grid expected, double within) {
      this(formula, array, expected, within, Optional.empty());
    }

    /** How the top left of a result differs from what is expected; empty when it agrees. */
    public Optional<String> mismatch(Grid actual) {
      if (actual.rows() < expected.rows() || actual.columns() < expected.columns()) {
        return Optional.of(formula + " gave too few cells, starting with " + actual.cell(0, 0));
      }
      for (int row = 0; row < expected.rows(); row++) {
        for (int column = 0; column < expected.columns(); column++) {
          Cell got = actual.cell(row, column);
          Cell wanted = expected.cell(row, column);
          if (!agrees(got, wanted)) {
            return Optional.of(formula + " gave " + got + ", expected " + wanted);
          }
        }
      }
      return Optional.empty();
    }

    private boolean agrees(Cell got, Cell wanted) {
      if (text.isPresent()) {
        return got instanceof Cell.Text g && text.get().matcher(g.value()).find();
      }
      if (got instanceof Cell.Numeric g && wanted instanceof Cell.Numeric w) {
        double usual =
            w.value() == 0 ? TOLERANCE_AT_ZERO : RELATIVE_TOLERANCE * Math.abs(w.value());
        return Math.abs(g.value() - w.value()) <= (within > 0 ? within : usual);
      }
      if (got instanceof Cell.Failure g && wanted instanceof Cell.Failure w) {
        return g.code() == w.code();
      }
      return got.equals(wanted);
    }
  }

  public static List<CaseFile> all() {
    try (Stream<Path> files = Files.list(FOLDER)) {
      List<CaseFile> all = new ArrayList<>();
      for (Path file : files.filter(f -> f.toString().endsWith(".json")).sorted().toList()) {
        all.add(read(file));
      }
      return all;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static CaseFile read(Path file) throws IOException {
    JsonObject json = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    Map<String, String> ranges = new HashMap<>();
    List<List<Cell>> columns = new ArrayList<>();
    for (Map.Entry<String, JsonElement> set : json.getAsJsonObject("data").entrySet()) {
      Grid cells = grid(set.getValue());
      ranges.put(
          set.getKey(),
          "Data!$"
              + letters(columns.size())
              + "$1:$"
              + letters(columns.size() + cells.columns() - 1)
              + "$"
              + cells.rows());
      IntStream.range(0, cells.columns())
          .forEach(
              column ->
                  columns.add(
                      IntStream.range(0, cells.rows())
                          .mapToObj(row -> cells.cell(row, column))
                          .toList()));
    }
    List<Case> cases = new ArrayList<>();
    for (JsonElement element : json.getAsJsonArray("cases")) {
      JsonObject entry = element.getAsJsonObject();
      String formula =
          Pattern.compile("@(\\w+)")
              .matcher(entry.get("formula").getAsString())
              .replaceAll(name -> Matcher.quoteReplacement(ranges.get(name.group(1))));
      JsonElement expected = entry.get("expect");
      Optional<Pattern> text =
          expected instanceof JsonObject rules ? Optional.of(pattern(rules)) : Optional.empty();
      cases.add(
          new Case(
              formula,
              expected.isJsonArray(),
              text.map(pattern -> Cell.of(pattern.pattern()).asGrid())
                  .orElseGet(() -> grid(expected)),
              entry.has("within") ? entry.get("within").getAsDouble() : 0,
              text));
    }
    Grid data =
        Grid.of(
            columns.stream().mapToInt(List::size).max().orElse(0),
            columns.size(),
            (row, column) ->
                row < columns.get(column).size() ? columns.get(column).get(row) : Cell.empty());
    return new CaseFile(file.getFileName().toString(), data, cases);
  }

  private static Pattern pattern(JsonObject rules) {
    String lacks = rules.has("lacks") ? rules.get("lacks").getAsString() : "(?!)";
    return Pattern.compile(
        "^(?!.*(?:%s)).*(?:%s)".formatted(lacks, rules.get("matches").getAsString()));
  }

  private static Grid grid(JsonElement json) {
    return Grid.ofRows(
        listOf(json).stream()
            .map(row -> listOf(row).stream().map(CaseFile::cell).toList())
            .toList());
  }

  private static List<JsonElement> listOf(JsonElement json) {
    return json instanceof JsonArray array ? array.asList() : List.of(json);
  }

  private static Cell cell(JsonElement json) {
    if (json.isJsonNull()) {
      return Cell.empty();
    }
    if (json.getAsJsonPrimitive().isNumber()) {
      return Cell.of(json.getAsDouble());
    }
    for (ErrorCode code : ErrorCode.values()) {
      if (code.display().equals(json.getAsString())) {
        return new Cell.Failure(code, "");
      }
    }
    return Cell.of(json.getAsString());
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  @Override
  public String toString() {
    return name;
  }
}
