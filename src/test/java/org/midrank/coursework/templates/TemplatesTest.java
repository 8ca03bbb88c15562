package org.midrank.coursework.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.coursework.assignment.Assignment;
import org.midrank.coursework.assignment.AssignmentForm;
import org.midrank.coursework.assignment.Draw;
import org.midrank.coursework.assignment.Student;
import org.midrank.coursework.exercise.Expected;
import org.midrank.coursework.exercise.Mistake;
import org.midrank.coursework.exercise.Numbers;
import org.midrank.coursework.exercise.Question;
import org.midrank.coursework.exercise.Solution;
import org.midrank.files.Workbook;
import org.midrank.files.xlsx.Schemas;
import org.midrank.formula.Calculator;

/** What the templates compute and say. The expected figures are from R 4.2 and its package coin. */
class TemplatesTest {
  @TempDir private static Path folder;
  private static List<Path> files;

  @BeforeAll
  static void write() throws IOException {
    files = Templates.writeWorkbooks(folder);
  }

  @Test
  void allSevenFollowTheSchemas() throws Exception {
    assertThat(files).hasSize(7);
    for (Path file : files) {
      Schemas.assertValid(file);
    }
  }

  /** A figure is {@code name=value}, or {@code name#row=value} in a column. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sign-test | 0 | observed=9; p1=0.021484375; exact p=0.021484375; median=1.75; estimate2=0.1; estimate3=4.6
          signed-rank | 0 | observed=40; p1=0.0390625; normal p=0.03815171017342; p3=0.04401098401295; corrected p=0.04401098401295; estimate1=0.46; estimate2=0.01; estimate3=0.786; ordered#1=0.436
          rank-sum | 0 | u=35; exact p=0.2544122544123; normal p=0.2206713619198; corrected p=0.244623605127; estimate1=0.305; estimate2=-0.15; estimate3=0.76
          binomial-test | 0 | p1=0.3920185341078; normal p=0.3722811784587; estimate2=0.707668264079; wilson3=0.7646358009715
          several-samples | 0 | observed=0.7714285714286; p2=0.6799647735789; normal p=0.6799647735789
          several-samples | 3 | observed=11.142857142857; p2=0.003805040775511; normal p=0.003805040775511
          power | 1 | power3=0.2931756065144; needed3=34; people=2401
          tables | 0 | below#5=0.0390625; above#31=0.0390625; lower0#19=52
          tables | 1 | above#18=0.02164262533188
          tables | 2 | below#13=0.02494172494172; lower0#7=49; upper0#7=87
          tables | 3 | share#10=0.078125; exact#10=0.078125
          """)
  void storeTheFiguresOfTheirExamples(String file, int sheet, String figures) throws IOException {
    try (Workbook book = Workbook.open(folder.resolve(file + ".xlsx"))) {
      assertFigures(new Typed(file, "").on(sheet), book, figures);
    }
  }

  @Test
  void theWorkingAllowsForTiesZerosAndGaps() throws IOException {
    Typed pairs = Coursework.untidy(new Typed("signed-rank", ""));
    try (Workbook book = computed(pairs)) {
      assertFigures(
          pairs,
          book,
          "used=7; n=6; observed=13.5; p1=0.65625; normal p=0.5176341185833; corrected p=0.5897737906589");
    }
    Typed groups = Coursework.untidy(new Typed("rank-sum", ""));
    try (Workbook book = computed(groups)) {
      assertFigures(groups, book, "n=8; m=10; corrected p=0.9644913882423");
    }
  }

  @Test
  void simulationsComeNearTheExactFigures() throws IOException {
    try (Workbook book = Workbook.open(folder.resolve("power.xlsx"))) {
      assertThat(number(new Typed("power", "").read(book, "light t", 5)))
          .isCloseTo(0.7539647, within(0.03));
    }
    Typed patterns = new Typed("tables", "").on(3);
    try (Workbook book = Workbook.open(folder.resolve("tables.xlsx"))) {
      for (int v = 0; v <= 21; v++) {
        assertThat(number(patterns.read(book, "simulated", v)))
            .isCloseTo(number(patterns.read(book, "exact", v)), within(0.025));
      }
    }
  }

  /** The true answers are 9, 40, 5, 0.03906, 2.0732, 0.03815, yes, 0.46, 0.01 and 0.786. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9;40;5;0.039;2.07;0.0384;Yes;0.46;0.01;0.786 | Right;Right;Right;Right;Right;Right;Right;Right;Right;Right
          8;40.1;-5;0.0395;-2.07;0.044;no;0.47;0;0.785 | Wrong;Wrong;Wrong;Wrong;OPPOSITE_SIGN;CORRECTION_ADDED;OPPOSITE_DECISION;Wrong;Wrong;Wrong
          ;forty;;0.04;2.1;;;0.5;;0.79 | ;Type a number;;TOO_FEW_DIGITS;TOO_FEW_DIGITS;;;TOO_FEW_DIGITS;;TOO_FEW_DIGITS
          """)
  void markAnswersFairly(String answers, String marks) throws IOException {
    Typed typed = new Typed("signed-rank", "");
    String[] given = answers.split(";", -1);
    for (int i = 0; i < given.length; i++) {
      boolean numeric = given[i].matches("[-.0-9]+");
      typed.set("answer" + (i + 1), numeric ? Double.valueOf(given[i]) : given[i]);
    }
    try (Workbook book = computed(typed)) {
      String[] expected = marks.split(";", -1);
      for (int i = 0; i < expected.length; i++) {
        assertThat(typed.read(book, "mark" + (i + 1), 0))
            .as(given[i])
            .isEqualTo(
                Cell.of(
                    expected[i].contains("_") ? Mistake.valueOf(expected[i]).note() : expected[i]));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          signed-rank | data2 | 12 kg | "12 kg", is not a number
          sign-test | data1 | '' | Type or paste your data
          sign-test | null | ten | the null value must be a number
          rank-sum | data2 | '' | column C has no numbers
          rank-sum | overflow | 7 | room for 200 rows
          rank-sum | alpha | five | α must be
          binomial-test | successes | many | successes must be a whole number
          several-samples | data3 | 12 kg | "12 kg", is not a number
          power | heavy | pareto | choose the heavy-tailed distribution
          """)
  void sayWhyThereIsNoResult(String file, String cell, String text, String reason)
      throws IOException {
    Typed typed = new Typed(file, "").set(cell, text);
    try (Workbook book = computed(typed)) {
      assertThat(Labels.text(typed.read(book, "finding", 0))).contains(reason);
    }
  }

  @Test
  void takeALargeAnswerRoundedToThreeDigits() throws IOException {
    Typed typed =
        new Typed("sign-test", "")
            .set("data1", 1001, 1203.5, 1496)
            .set("answer7", 1200)
            .set("answer8", 1010)
            .set("answer9", 1500);
    try (Workbook book = computed(typed)) {
      assertThat(typed.read(book, "mark7", 0)).isEqualTo(Cell.of("Right"));
      assertThat(typed.read(book, "mark8", 0)).isEqualTo(Cell.of("Wrong"));
      assertFigures(typed, book, "score=2");
    }
  }

  /** The numbers are those of the templates' questions: statistic, exact p and estimate. */
  @ParameterizedTest
  @CsvSource({
    "rank-sum, ranksum, 1, 4, 8",
    "signed-rank, signrank, 2, 4, 8",
    "sign-test, sign, 2, 3, 7"
  })
  void giveTheNotesOfMarkForItsUsualMistakes(
      String file, String test, int statistic, int p, int estimate) throws IOException {
    Assignment assignment =
        new AssignmentForm(AssignmentForm.exercise(test), "", "", "", "", "", "", "", "")
            .toAssignment(1, Optional.empty());
    Solution solution = new Draw(assignment, Optional.empty()).forStudent(new Student("s1", ""));
    Map<Integer, List<Expected.Slip>> slips = new HashMap<>();
    Map.of(statistic, Question.STATISTIC, p, Question.P, estimate, Question.ESTIMATE)
        .forEach(
            (number, question) ->
                slips.put(
                    number,
                    solution.to(question).slips().stream().filter(Expected.Slip::usual).toList()));
    for (int round = 0;
        round < slips.values().stream().mapToInt(List::size).max().orElseThrow();
        round++) {
      Typed typed = new Typed(file, "");
      for (int i = 0; i < 2; i++) {
        typed.set(
            "data" + (i + 1), Arrays.stream(Numbers.of(solution.data().get(i))).boxed().toArray());
      }
      Map<Integer, Expected.Slip> made = new HashMap<>();
      for (Map.Entry<Integer, List<Expected.Slip>> entry : slips.entrySet()) {
        Expected.Slip slip = entry.getValue().get(round % entry.getValue().size());
        made.put(entry.getKey(), slip);
        typed.set("answer" + entry.getKey(), slip.value().getAsDouble());
      }
      try (Workbook book = computed(typed)) {
        for (Map.Entry<Integer, Expected.Slip> entry : made.entrySet()) {
          assertThat(typed.read(book, "mark" + entry.getKey(), 0))
              .isEqualTo(Cell.of(entry.getValue().mistake().note()));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"rank-sum, data2", "several-samples, data4", "binomial-test, successes"})
  void citeTheExampleOnlyWhileItsDataAreThere(String file, String cells) throws IOException {
    Typed typed = new Typed(file, "").set("student", "Student 1").set("alpha", 0.1);
    try (Workbook book = computed(typed)) {
      assertThat(Labels.text(typed.read(book, "citation", 0))).startsWith("The example: ");
    }
    try (Workbook book = computed(typed.set(cells, 7))) {
      assertThat(typed.read(book, "citation", 0)).isEqualTo(Cell.empty());
    }
  }

  private static Workbook computed(Typed typed) throws IOException {
    Path template = folder.resolve(typed.template().file() + ".xlsx");
    Workbook book = Workbook.open(typed.into(template, folder.resolve("copy.xlsx")));
    assertThat(new Calculator(book).recompute()).isEmpty();
    return book;
  }

  private static void assertFigures(Typed typed, Workbook book, String figures) throws IOException {
    for (String figure : figures.split("; ", -1)) {
      String[] parts = figure.split("[#=]", -1);
      int row = parts.length == 3 ? Integer.parseInt(parts[1]) : 0;
      assertThat(number(typed.read(book, parts[0], row)))
          .as(figure)
          .isCloseTo(Double.parseDouble(parts[parts.length - 1]), within(1e-11));
    }
  }

  private static double number(Cell cell) {
    assertThat(cell).isInstanceOf(Cell.Numeric.class);
    return ((Cell.Numeric) cell).value();
  }
}
