package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A class of the students s1, s2 and so on, who open their hand-outs with POI. */
final class Classroom {
  private final Path folder;
  private final List<String> ids;

  Classroom(Path folder, int students) throws IOException {
    this.folder = folder;
    this.ids = IntStream.rangeClosed(1, students).mapToObj(i -> "s" + i).toList();
    Files.writeString(
        folder.resolve("class.csv"),
        "id,name\n"
            + ids.stream()
                .map(id -> id + ",Student " + id.substring(1) + "\n")
                .collect(Collectors.joining()));
    Files.createDirectories(folder.resolve("in"));
  }

  List<String> ids() {
    return ids;
  }

  Call call(String line) {
    return Call.of(false, Call.words(folder, line));
  }

  /** Assigns into the folder {@code set}. */
  Classroom assign(String testAndFlags) {
    Call call = call("assign " + testAndFlags + " --roster ./class.csv --out ./set");
    assertThat(call.code()).as(call.err()).isZero();
    return this;
  }

  Path handOut(String id) {
    return folder.resolve("set/students/" + id + ".xlsx");
  }

  static XSSFWorkbook open(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new XSSFWorkbook(in);
    }
  }

  static List<Cell> cells(XSSFWorkbook book, String name) {
    return Stream.of(
            new AreaReference(book.getName(name).getRefersToFormula(), SpreadsheetVersion.EXCEL2007)
                .getAllReferencedCells())
        .<Cell>map(at -> book.getSheet(at.getSheetName()).getRow(at.getRow()).getCell(at.getCol()))
        .toList();
  }

  List<double[]> data(String id) throws IOException {
    return data(handOut(id));
  }

  static List<double[]> data(Path handOut) throws IOException {
    try (XSSFWorkbook book = open(handOut)) {
      List<double[]> data = new ArrayList<>();
      while (book.getName("data_" + (data.size() + 1)) != null) {
        data.add(
            cells(book, "data_" + (data.size() + 1)).stream()
                .mapToDouble(Cell::getNumericCellValue)
                .toArray());
      }
      return data;
    }
  }

  Path handIn(String id, Map<String, Object> answers) throws IOException {
    return handIn(id, id + ".xlsx", answers, book -> {});
  }

  /** An answer that starts with = is a formula, and is saved without a value. */
  Path handIn(String id, String file, Map<String, Object> answers, Consumer<XSSFWorkbook> edit)
      throws IOException {
    return edit(
        handOut(id),
        folder.resolve("in").resolve(file),
        edit.andThen(
            book ->
                answers.forEach(
                    (question, answer) -> type(cells(book, "answer_" + question).get(0), answer))));
  }

  static Path edit(Path from, Path to, Consumer<XSSFWorkbook> edit) throws IOException {
    try (XSSFWorkbook book = open(from)) {
      book.setCellFormulaValidation(false);
      edit.accept(book);
      Files.createDirectories(to.getParent());
      try (OutputStream out = Files.newOutputStream(to)) {
        book.write(out);
      }
    }
    return to;
  }

  static void type(Cell cell, Object answer) {
    cell.setBlank();
    if (answer instanceof Number number) {
      cell.setCellValue(number.doubleValue());
    } else if (answer.toString().startsWith("=")) {
      cell.setCellFormula(answer.toString().substring(1));
    } else {
      cell.setCellValue(answer.toString());
    }
  }

  /** Marks the folder {@code in}, and gives the rows of the grades. */
  List<Map<String, String>> mark(int exitCode, String flags) throws IOException {
    Call call = call("mark ./in --key ./set/key.xlsx --grades ./grades.csv " + flags);
    assertThat(call.code()).as(call.err()).isEqualTo(exitCode);
    try (CsvReader<NamedCsvRecord> csv =
        CsvReader.builder()
            .ofNamedCsvRecord(Files.readString(folder.resolve("grades.csv")).substring(1))) {
      return csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
    }
  }

  /** The row of s1, who gives those answers. */
  Map<String, String> markOne(Map<String, Object> answers) throws IOException {
    handIn("s1", answers);
    return mark(0, "").get(0);
  }
}
