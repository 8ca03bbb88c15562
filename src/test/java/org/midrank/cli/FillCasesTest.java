package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables as people keep them, each with a call of {@code fill} and the summary that R gives. */
class FillCasesTest {
  static List<Named<JsonObject>> cases() throws IOException {
    List<Named<JsonObject>> cases = new ArrayList<>();
    for (String name : List.of("layouts.json", "more.json", "kept.json")) {
      JsonParser.parseString(Files.readString(Path.of("src/test/resources/fills", name)))
          .getAsJsonObject()
          .getAsJsonArray("cases")
          .forEach(
              one ->
                  cases.add(
                      Named.of(
                          one.getAsJsonObject().get("name").getAsString(), one.getAsJsonObject())));
    }
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheRightSummaryOrNamesTheFault(JsonObject given, @TempDir Path folder)
      throws IOException {
    List<Map<String, String>> rows = Call.summary(folder, save(given, folder.resolve("book.xlsx")));
    if (given.has("error") && (!given.has("expect") || rows.get(0).get("status").equals("error"))) {
      assertThat(rows.get(0).get("status")).isEqualTo("error");
      assertThat(rows.get(0).get("message")).contains(texts(given.getAsJsonArray("error")));
      return;
    }
    JsonArray expected = given.getAsJsonArray("expect");
    assertThat(rows).hasSize(expected.size());
    double relative = given.has("relative") ? given.get("relative").getAsDouble() : 1e-9;
    for (int i = 0; i < rows.size(); i++) {
      Map<String, String> row = rows.get(i);
      assertThat(row.get("status")).as(row.get("message")).isEqualTo("ok");
      expected
          .get(i)
          .getAsJsonObject()
          .asMap()
          .forEach(
              (column, value) -> {
                if (value.getAsJsonPrimitive().isNumber()) {
                  assertThat(Double.parseDouble(row.get(column)))
                      .as(column)
                      .isCloseTo(value.getAsDouble(), withinPercentage(100 * relative));
                } else {
                  assertThat(row.get(column))
                      .as(column)
                      .containsPattern("(?i)" + value.getAsString());
                }
              });
    }
  }

  /** Saves a case's workbook, and gives its call. */
  static String save(JsonObject given, Path file) throws IOException {
    Books.save(
        file,
        book -> {
          Sheet data = write(book, "Data", given.getAsJsonArray("rows"));
          if (given.has("sheets")) {
            given
                .getAsJsonObject("sheets")
                .asMap()
                .forEach((name, rows) -> write(book, name, rows.getAsJsonArray()));
          }
          if (given.has("hidden")) {
            given
                .getAsJsonArray("hidden")
                .forEach(row -> data.getRow(row.getAsInt() - 1).setZeroHeight(true));
          }
        });
    return "./"
        + file.getFileName()
        + " "
        + texts(given.getAsJsonArray("args")).stream()
            .map(word -> "<" + word.replace(">", Call.GREATER) + ">")
            .collect(Collectors.joining(" "));
  }

  private static Sheet write(XSSFWorkbook book, String name, JsonArray rows) {
    Sheet sheet = book.createSheet(name);
    for (int row = 0; row < rows.size(); row++) {
      var cells = sheet.createRow(row);
      JsonArray values = rows.get(row).getAsJsonArray();
      for (int column = 0; column < values.size(); column++) {
        JsonElement value = values.get(column);
        if (value.isJsonPrimitive() && value.getAsJsonPrimitive().isNumber()) {
          cells.createCell(column).setCellValue(value.getAsDouble());
        } else if (value.isJsonPrimitive()) {
          cells.createCell(column).setCellValue(value.getAsString());
        }
      }
    }
    return sheet;
  }

  private static List<String> texts(JsonArray array) {
    return array.asList().stream().map(JsonElement::getAsString).toList();
  }
}
