package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.files.xlsx.Schemas;

/** What {@code mark} makes of the files that come back. */
class MarkTest {
  @TempDir private Path folder;

  private Classroom room(int students) throws IOException {
    return new Classroom(folder, students).assign("ranksum --seed 3");
  }

  private static Map<String, Object> right(Classroom room, String id) throws IOException {
    return ByEnumeration.solve("ranksum", room.data(id), "two-sided");
  }

  @Test
  void theExampleClassHasTheUsualMistakes() {
    Call call = Call.of("mark", "examples/class/handed-in", "--key", "examples/class/key.xlsx");
    assertThat(call.out())
        .contains(
            "s01: 6 of 6",
            "s02: 5 of 6",
            "s03: 4 of 6",
            "s04: 5 of 6",
            "s05: 3 of 6",
            "s06: missing");
  }

  @Test
  void aPlatformsZipIsReadWithTheArchivesInIt() throws IOException {
    Classroom room = room(4);
    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put("1_file/../../no extension", taken(room.handIn("s1", right(room, "s1"))));
    entries.put(
        "2_file/work.zip",
        Files.readAllBytes(
            zip(
                folder.resolve("inner.zip"),
                Map.of("a.xlsx", taken(room.handIn("s2", right(room, "s2")))))));
    entries.put("3_file/s3.pdf", "%PDF-1.4".getBytes(StandardCharsets.UTF_8));
    entries.put("4_file/receipt.txt", "Handed in late".getBytes(StandardCharsets.UTF_8));
    entries.put("__MACOSX/1_file/._work.xlsx", new byte[9]);
    zip(folder.resolve("in/download.zip"), entries);
    List<Map<String, String>> rows = room.mark(0, "");
    assertThat(rows).extracting(row -> row.get("points")).containsExactly("6", "6", "", "");
    assertThat(rows.get(1).get("file")).endsWith("download.zip/2_file/work.zip/a.xlsx");
    assertThat(rows.get(2).get("message")).contains("s3.pdf");
  }

  private static byte[] taken(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Files.delete(file);
    return bytes;
  }

  private static Path zip(Path file, Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return file;
  }

  @Test
  void filesThatBelongToNoOneComeLast() throws IOException {
    Classroom room = room(3);
    room.handIn("s1", right(room, "s1"));
    room.handIn(
        "s2",
        "a.xlsx",
        Map.of(),
        book -> Classroom.type(Classroom.cells(book, "student_id").get(0), "x9"));
    Files.write(
        folder.resolve("in/b s3.xlsx"), Arrays.copyOf(Files.readAllBytes(room.handOut("s3")), 900));
    room.call("assign ranksum --seed 4 --roster ./class.csv --out ./other");
    Files.copy(folder.resolve("other/students/s2.xlsx"), folder.resolve("in/c.xlsx"));
    Files.writeString(folder.resolve("in/d.xlsx"), "no workbook");
    List<Map<String, String>> rows = room.mark(1, "");
    assertThat(rows)
        .extracting(row -> row.get("status"))
        .containsExactly(
            "ok", "missing", "missing", "unknown", "unreadable", "unknown", "unreadable");
    assertThat(rows)
        .extracting(row -> row.get("points"))
        .containsExactly("6", "", "", "", "", "", "");
    assertThat(rows.get(2).get("message")).contains("b s3.xlsx");
    assertThat(rows.get(5).get("message")).contains("another assignment");
  }

  @Test
  void theLatestGoesByTheTimeInTheWorkbook() throws IOException {
    Classroom room = room(1);
    LongFunction<Consumer<XSSFWorkbook>> savedOn =
        day ->
            book ->
                book.getProperties()
                    .getCoreProperties()
                    .setModified(Optional.of(Date.from(Instant.ofEpochSecond(day * 86_400))));

    Path later = room.handIn("s1", "a.xlsx", right(room, "s1"), savedOn.apply(20_001));
    room.handIn("s1", "b.xlsx", Map.of(), savedOn.apply(20_000));
    Files.copy(room.handOut("s1"), folder.resolve("in/untouched.xlsx"));
    Files.setLastModifiedTime(later, FileTime.fromMillis(0));
    assertThat(room.mark(1, "").get(0))
        .containsEntry("status", "duplicate")
        .containsEntry("points", "");
    assertThat(room.mark(0, "--prefer latest").get(0)).containsEntry("points", "6");
  }

  @Test
  void formulasAndTypedTextAreAnswers() throws IOException {
    Classroom room = room(1);
    Map<String, Object> right = right(room, "s1");
    assertThat(
            room.markOne(
                Map.of(
                    "statistic",
                    "W = " + right.get("statistic").toString().replace('.', ','),
                    "p",
                    "=RANKSUM.P(data_1,data_2)",
                    "decision",
                    "reject".equals(right.get("decision"))
                        ? "Reject H0."
                        : "We fail to reject the null hypothesis",
                    "estimate",
                    "=HL.SHIFT(data_1,data_2)",
                    "lower",
                    "=2*(" + right.get("lower") + ")/2",
                    "upper",
                    right.get("upper").toString().replace('-', '−'))))
        .containsEntry("points", "6")
        .containsEntry("message", "");
    Map<String, String> row =
        room.markOne(Map.of("statistic", "=1/0", "p", "<0.05", "decision", "yes"));
    assertThat(row).containsEntry("points", "0").containsEntry("estimate_note", "No answer.");
    assertThat(row.get("message"))
        .contains("for statistic could not be read", "\"<0.05\"", "\"yes\"");
  }

  @Test
  void sortedDataAreUnchangedButADeletedCellIsTold() throws IOException {
    Classroom room = room(1);
    double[] sorted = Arrays.stream(room.data("s1").get(0)).sorted().toArray();
    room.handIn(
        "s1",
        "s1.xlsx",
        Map.of(),
        book -> {
          IntStream.range(0, sorted.length)
              .forEach(i -> Classroom.type(Classroom.cells(book, "data_1").get(i), sorted[i]));
          book.getName("answer_p").setRefersToFormula("#REF!");
        });
    assertThat(room.mark(0, "").get(0).get("message"))
        .contains("answer_p was deleted")
        .doesNotContain("data");
  }

  @Test
  void theSameWrongAnswersAreStatedForBoth() throws IOException {
    Classroom room = room(3);
    Map<String, Object> wrong = Map.of("statistic", 17, "p", 0.7712, "estimate", 123);
    room.handIn("s1", wrong);
    room.handIn("s2", wrong);
    room.handIn("s3", Map.of("statistic", 17, "p", 0.6, "estimate", 122));
    List<Map<String, String>> rows = room.mark(0, "");
    assertThat(rows.get(0).get("message")).contains("handed in by s2");
    assertThat(rows.get(1).get("message")).contains("handed in by s1");
    assertThat(rows.get(2).get("message")).isEmpty();
  }

  @Test
  void gradesAndFeedbackReplaceOnlyTheirOwnKind() throws Exception {
    Classroom room = room(3);
    Map<String, Object> right = right(room, "s1");
    Path work = room.handIn("s1", right);
    room.handIn(
        "s2", Map.of("statistic", (double) right(room, "s2").get("statistic") - 28, "p", "+1+1"));
    byte[] before = Files.readAllBytes(work);
    String mark = "mark ./in --key ./set/key.xlsx ";
    for (int run = 0; run < 2; run++) {
      assertThat(room.call(mark + "--grades ./in/grades.xlsx --feedback ./in/back").code())
          .isZero();
    }
    assertThat(room.call(mark + "--feedback ./in").code()).isEqualTo(1);
    for (String other :
        List.of(
            "./in/s1.xlsx", "./set/key.xlsx", "./class.csv", "./in/back/s1.xlsx", "./grades.ods")) {
      assertThat(room.call(mark + "--grades " + other).code()).as(other).isEqualTo(2);
    }
    assertThat(work).hasBinaryContent(before);
    assertThat(folder.resolve("in/back/s3.xlsx")).doesNotExist();
    try (XSSFWorkbook grades = Classroom.open(folder.resolve("in/grades.xlsx"));
        XSSFWorkbook feedback = Classroom.open(folder.resolve("in/back/s2.xlsx"))) {
      var statistic = grades.getSheet("Questions").getRow(1);
      assertThat(statistic.getCell(3).getNumericCellValue()).isEqualTo(0.5);
      assertThat(statistic.getCell(5).getStringCellValue()).startsWith("This is U");
      List<String> shown = new ArrayList<>();
      feedback.forEach(
          sheet -> sheet.forEach(row -> row.forEach(cell -> shown.add(cell.toString()))));
      assertThat(shown)
          .contains("Points: 0 of 6", "+1+1", right(room, "s2").get("statistic").toString());
    }
    Schemas.assertValid(folder.resolve("in/grades.xlsx"));
    Schemas.assertValid(folder.resolve("in/back/s2.xlsx"));
  }

  @ParameterizedTest
  @CsvSource({
    "key_format, 2, later Midrank",
    "key_format, none, not a key",
    "key_confidence, high, has been changed",
    "key_test, kruskal, do not suit",
    "key_data, s9, lacks data for s1"
  })
  void aKeyThatCannotBeTrustedIsRefused(String name, String value, String reason)
      throws IOException {
    Classroom room = room(2);
    Path key = folder.resolve("set/key.xlsx");
    Classroom.edit(key, key, book -> Classroom.type(Classroom.cells(book, name).get(0), value));
    Call call = room.call("mark ./in --key ./set/key.xlsx");
    assertThat(call.code()).isEqualTo(1);
    assertThat(call.err()).contains("key.xlsx", reason).hasLineCount(1);
  }

  @Test
  void theTeacherMayChangeThePointsInTheKey() throws IOException {
    Classroom room = new Classroom(folder, 1).assign("ranksum --questions p=0.1,statistic");
    Path key = folder.resolve("set/key.xlsx");
    Classroom.edit(
        key, key, book -> Classroom.type(Classroom.cells(book, "key_questions").get(3), 0.2));
    Map<String, Object> right = right(room, "s1");
    right.keySet().retainAll(List.of("p", "statistic"));
    assertThat(room.markOne(right)).containsEntry("points", "0.3").containsEntry("out_of", "0.3");
  }
}
