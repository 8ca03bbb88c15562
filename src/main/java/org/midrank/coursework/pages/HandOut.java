package org.midrank.coursework.pages;

import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.midrank.cells.Area;
import org.midrank.cells.Book;
import org.midrank.cells.Cell;
import org.midrank.cells.SheetCells;
import org.midrank.cells.Words;
import org.midrank.coursework.assignment.AnswerKey.Paper;
import org.midrank.coursework.assignment.Assignment;
import org.midrank.coursework.exercise.Expected;
import org.midrank.coursework.exercise.Precision;
import org.midrank.coursework.exercise.Question;
import org.midrank.coursework.exercise.Solution;
import org.midrank.coursework.marking.Submission;
import org.midrank.files.WorkbookException;
import org.midrank.files.xlsx.Origin;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.Style;

/** The page that a student gets, and reading it when it comes back. Its names are a promise. */
public final class HandOut {
  private static final String ID = "student_id";
  private static final String DATA = "data_";
  private static final String ANSWER = "answer_";

  /** Stands at the foot of the first column. */
  private static final String STAMP = "Midrank hand-out, format %s, assignment %s";

  private static final Pattern STAMPED = Pattern.compile(STAMP.formatted("[0-9]+", "([0-9a-f]+)"));
  private static final int HEADING_ROWS = 2;

  private HandOut() {}

  public static void write(Path file, Assignment assignment, Paper paper) throws WorkbookException {
    Solution solution = paper.solution();
    int samples = solution.data().size();
    Leaf leaf =
        new Leaf(
            "Coursework",
            Widths.of(1, 34, samples, samples == 1 ? 100 : 70, 1, 14, 1, 270, 1, 42, 1, 96));
    int panel = samples + 2;
    leaf.line(assignment.exercise().outline().title(), Look.TITLE)
        .line(
            "Type your answers in the yellow cells, save the file, and hand it in. You may work in any empty cells.",
            Look.SUBTITLE)
        .gap();
    int row = leaf.nextRow();
    leaf.put(Area.cell(row, 0), "Id", Look.COLUMN_HEADING.style());
    leaf.put(Area.sized(row, 1, 1, samples), paper.student().id(), Look.STRONG.style());
    leaf.define(ID, Area.cell(row, 1));
    leaf.put(Area.sized(row, panel, 1, 3), paper.student().name(), Look.TEXT.style());
    leaf.section("The task")
        .line(assignment.story(), Look.TEXT)
        .line(solution.task(), Look.TEXT)
        .gap();

    int top = leaf.nextRow();
    leaf.put(Area.sized(top, 0, 1, samples + 1), "The data", Look.SECTION.style());
    leaf.put(Area.sized(top, panel, 1, 3), "The questions", Look.SECTION.style());
    List<Area> data = leaf.columns(top + 1, HEADING_ROWS, Leaf.data(solution));
    for (int i = 0; i < samples; i++) {
      leaf.define(DATA + (i + 1), data.get(i));
    }
    questions(leaf, top + 1, panel, assignment, solution);
    leaf.gap().line(STAMP.formatted(Assignment.FORMAT, assignment.code()), Look.NOTE);
    Leaf.save(file, Origin.USER, leaf);
  }

  private static void questions(
      Leaf leaf, int top, int column, Assignment assignment, Solution solution) {
    leaf.put(Area.sized(top, column, HEADING_ROWS, 1), "Question", Leaf.TEXT_HEADING);
    leaf.put(Area.sized(top, column + 1, HEADING_ROWS, 1), "Points", Leaf.FIGURE_HEADING);
    leaf.put(Area.sized(top, column + 2, HEADING_ROWS, 1), "Your answer", Leaf.FIGURE_HEADING);
    int row = top + HEADING_ROWS;
    int number = 0;
    for (Question question : assignment.questions()) {
      Expected expected = solution.to(question);
      Area asked = leaf.flow(row, column, 1, ++number + ". " + expected.wording(), Look.STRONG);
      leaf.put(
          asked.part(0, 1, asked.rows(), 1), Cell.of(assignment.points(question)), Leaf.FIGURE);
      leaf.put(
          asked.part(0, 2, asked.rows(), 1), "", Look.INPUT.style().aligned(Style.Align.CENTRE));
      leaf.define(ANSWER + question.word(), asked.part(0, 2, 1, 1));
      if (!expected.options().isEmpty()) {
        leaf.menu(asked.part(0, 2, 1, 1), expected.options());
      }
      String choices =
          expected.options().isEmpty()
              ? ""
              : " Answer "
                  + Words.list(
                      expected.options().stream().map(option -> "“" + option + "”").toList(), "or")
                  + ".";
      String note = (expected.convention() + choices).strip();
      row =
          (note.isEmpty() ? asked : leaf.flow(asked.lastRow() + 1, column, 3, note, Look.NOTE))
                  .lastRow()
              + 2;
    }
    leaf.flow(row, column, 3, Precision.RULE, Look.TEXT);
  }

  /**
   * Reads a workbook of any format, whether or not it is a hand-out of that assignment.
   *
   * @param saved the time of saving that it states
   */
  public static Submission read(
      Book book, Assignment assignment, String file, Optional<Instant> saved, Instant changed) {
    NamedCells named = new NamedCells(book);
    Map<Question, Cell> answers = new EnumMap<>(Question.class);
    for (Question question : assignment.questions()) {
      named.cell(ANSWER + question.word()).ifPresent(cell -> answers.put(question, cell));
    }
    List<List<Cell>> data =
        IntStream.rangeClosed(1, assignment.terms().names().size())
            .mapToObj(i -> named.cells(DATA + i))
            .toList();
    String code = named.place(ID).map(place -> code(book.cells(place.sheet()))).orElse("");
    // A hand-out that comes back untouched states no time, and is older than any work on it.
    boolean untouched = answers.values().stream().allMatch(Cell.empty()::equals);
    return new Submission(
        file,
        named.text(ID),
        code,
        data,
        answers,
        saved.orElse(untouched ? Instant.MIN : changed),
        changed);
  }

  private static String code(SheetCells cells) {
    for (int column : cells.usedColumns()) {
      for (int row = cells.nextRow(0, column); row >= 0; row = cells.nextRow(row + 1, column)) {
        if (cells.cell(row, column) instanceof Cell.Text text) {
          Matcher stamp = STAMPED.matcher(text.value());
          if (stamp.matches()) {
            return stamp.group(1);
          }
        }
      }
    }
    return "";
  }
}
