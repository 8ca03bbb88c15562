package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.files.xlsx.Schemas;

class AssignTest {
  @TempDir private Path folder;

  @Test
  void aHandOutHasItsNamesAndNoFormula() throws Exception {
    Classroom room =
        new Classroom(folder, 2).assign("mann-whitney --alternative greater --size 6,9");
    try (XSSFWorkbook book = Classroom.open(room.handOut("s2"))) {
      assertThat(
              book.getAllNames().stream()
                  .filter(name -> name.getSheetIndex() < 0)
                  .map(Name::getNameName))
          .containsExactlyInAnyOrder(
              "student_id",
              "data_1",
              "data_2",
              "answer_statistic",
              "answer_p",
              "answer_decision",
              "answer_estimate",
              "answer_lower");
      assertThat(book.getNumberOfSheets()).isOne();
      book.getSheetAt(0)
          .forEach(
              row -> assertThat(row).noneMatch(cell -> cell.getCellType() == CellType.FORMULA));
    }
    assertThat(room.data("s2")).extracting(sample -> sample.length).containsExactly(6, 9);
    Schemas.assertValid(room.handOut("s2"));
    Schemas.assertValid(folder.resolve("set/key.xlsx"));
  }

  @Test
  void aLateStudentChangesNoOneElse() throws IOException {
    Classroom room = new Classroom(folder, 3).assign("signrank");
    List<double[]> second = room.data("s2");
    Files.writeString(room.handOut("s1"), "the teacher's own edit");
    Files.delete(room.handOut("s2"));
    Files.writeString(folder.resolve("class.csv"), "id\nlate\ns1\ns2\n");
    room.assign("signrank");
    assertThat(room.handOut("s1")).hasContent("the teacher's own edit");
    assertThat(room.data("s2")).containsExactlyElementsOf(second);
    assertThat(room.mark(0, ""))
        .extracting(row -> row.get("id"))
        .containsExactly("late", "s1", "s2", "s3");

    String seed;
    try (XSSFWorkbook key = Classroom.open(folder.resolve("set/key.xlsx"))) {
      seed = Classroom.cells(key, "key_seed").get(0).getStringCellValue();
    }
    room.call("assign signrank --roster ./class.csv --out ./again --seed " + seed);
    assertThat(Classroom.data(folder.resolve("again/students/s2.xlsx")))
        .containsExactlyElementsOf(second);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sign",
        "ranksum --seed 2",
        "ranksum --size 9",
        "ranksum --questions p",
        "ranksum --story Other",
        "ranksum --confidence 90"
      })
  void anotherAssignmentsKeyIsNeverReplaced(String other) throws IOException {
    Classroom room = new Classroom(folder, 2).assign("ranksum --seed 1");
    byte[] key = Files.readAllBytes(folder.resolve("set/key.xlsx"));
    Call call = room.call("assign " + other + " --roster ./class.csv --out ./set");
    assertThat(call.code()).isEqualTo(2);
    assertThat(call.err()).contains("the key of another assignment");
    assertThat(folder.resolve("set/key.xlsx")).hasBinaryContent(key);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shapiro | must be sign, signrank
          kruskal --alternative less | has no sides
          kruskal --questions estimate | there is no question "estimate"
          ranksum --alternative less --questions lower | there is no question "lower"
          ranksum --questions p:many | must be a number
          ranksum --questions p,P | listed twice
          ranksum --method chi-square | must be exact
          ranksum --size 3 | to have an answer for lower
          ranksum --size 2 | from 3 to 200
          friedman --size 6,7 | one number
          ranksum --names A,B,C | takes 2 samples
          ranksum --confidence 5 | from 0.5
          ranksum --data Stay | needs --from
          binomial --versus 1 | above 0 and below 1
          kruskal --size 30,30,30,30,30,30 | --method chi-square
          sign --story ./none.txt | cannot be read
          """)
  void aWrongCallWritesNothing(String flags, String reason) throws IOException {
    Call call =
        new Classroom(folder, 2).call("assign " + flags + " --roster ./class.csv --out ./set");
    assertThat(call.code()).isEqualTo(2);
    assertThat(call.err()).contains(reason).hasLineCount(1);
    assertThat(folder.resolve("set")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          number,name/1,Student 1/2,Student 2 | heading id
          id,name/a1,Student 1/A1,Student 2 | "A1" in A3 repeats
          id,name/a1,Student 1/,Student 2/a3,Student 3 | A3 has no id
          """)
  void aFaultOfTheRosterIsNamed(String rows, String reason) throws IOException {
    Classroom room = new Classroom(folder, 0);
    Files.writeString(folder.resolve("class.csv"), rows.replace('/', '\n'));
    Call call = room.call("assign sign --roster ./class.csv --out ./set");
    assertThat(call.code()).isEqualTo(1);
    assertThat(call.err()).contains("class.csv", reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Class list~~Name;ID~Student 1;007~Student 2;2026/14~Total;../up~Student 4;con | 007,2026/14,../up,con
          id~1001~1002~~1003 | 1001,1002,1003
          id,name~a,Student 1~b,Student 2~~c,Student 3~d,Student 4 | a,b,c,d
          id~only | only
          id,name~a1,Student 1~a2,Student 2~a3,Student 3~~Source: the registry | a1,a2,a3
          id,name~1,Student 1~2,Student 2~3,Student 3~Total,3 | 1,2,3
          id~1001~1002~1003~x77 | 1001,1002,1003,x77
          id,name~a1,Student 1~id,name~a3,Student 3 | a1,a3
          """)
  void everyoneOnARosterGetsAHandOutThatFindsItsWayBack(String rows, String ids)
      throws IOException {
    Classroom room = new Classroom(folder, 0);
    Files.writeString(folder.resolve("class.csv"), rows.replace('~', '\n'));
    room.assign("sign");
    Files.delete(folder.resolve("in"));
    Files.move(folder.resolve("set/students"), folder.resolve("in"));
    assertThat(room.mark(0, ""))
        .allMatch(row -> "ok".equals(row.get("status")))
        .extracting(row -> row.get("id"))
        .containsExactly(ids.split(","));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ranksum | --data After --group Ward
          signrank | --data After --versus Before
          friedman | --data After --data Before --data Later
          binomial | --data Ward --success North
          """)
  void theTeachersOwnDataAreDrawnFrom(String test, String flags) throws IOException {
    Random random = new Random(1);
    List<String> rows = new ArrayList<>(List.of("Ward,After,Before,Later"));
    for (int i = 0; i < 40; i++) {
      rows.add(
          "%s,%s,%s,%s"
              .formatted(
                  i % 3 == 0 ? "North" : "South",
                  100 + 2 * i,
                  i == 7 ? "NA" : 92 + 2 * i + random.nextInt(12),
                  95 + 2 * i));
    }
    Files.write(folder.resolve("own.csv"), rows);
    Classroom room = new Classroom(folder, 3).assign(test + " --seed 1 --from ./own.csv " + flags);
    for (String id : room.ids()) {
      List<double[]> data = room.data(id);
      if (test.equals("ranksum")) {
        assertThat(Arrays.stream(data.get(0)))
            .doesNotHaveDuplicates()
            .allMatch(value -> (value - 100) % 6 == 0);
        assertThat(Arrays.stream(data.get(1)))
            .doesNotHaveDuplicates()
            .noneMatch(value -> (value - 100) % 6 == 0);
      } else if (!test.equals("binomial")) {
        for (int row = 0; row < data.get(0).length; row++) {
          assertThat(String.join("\n", rows))
              .contains("," + (int) data.get(0)[row] + "," + (int) data.get(1)[row] + ",");
        }
      }
      room.handIn(id, ByEnumeration.solve(test, data, "two-sided"));
    }
    assertThat(room.mark(0, ""))
        .allSatisfy(row -> assertThat(row.get("points")).isEqualTo(row.get("out_of")));
  }

  @Test
  void aTerminalGetsAProgressLine() throws IOException {
    Classroom room = new Classroom(folder, 3);
    assertThat(
            Call.of(true, Call.words(folder, "assign sign --roster ./class.csv --out ./set")).out())
        .contains("Writing 3 of 3...", "3 hand-outs written");
    assertThat(Call.of(true, Call.words(folder, "mark ./set --key ./set/key.xlsx")).out())
        .contains("Reading 3 of 3...", "s2: 0 of 6.");
    assertThat(room.call("mark ./set --key ./set/key.xlsx").out()).doesNotContain("...");
  }
}
