package org.midrank.coursework.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Words;
import org.midrank.coursework.assignment.Assignment;
import org.midrank.coursework.assignment.Student;
import org.midrank.coursework.exercise.Expected;
import org.midrank.coursework.exercise.Solution;
import org.midrank.coursework.exercise.WorkShown;
import org.midrank.coursework.marking.Grade;
import org.midrank.coursework.marking.Gradebook;
import org.midrank.coursework.marking.Judgement;
import org.midrank.files.WorkbookException;
import org.midrank.files.xlsx.Origin;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.Style;

/** What a student gets back: the marks, and the working on their data. It names no one else. */
public final class Feedback {
  private static final String SHEET = "Marks";
  private static final int FEWEST_COLUMNS = 7;

  /** More ordered values than this are no help to read. */
  private static final int MOST_LISTED = 400;

  private Feedback() {}

  /** Whether a file is earlier feedback, and not one that a student handed in. */
  public static boolean isOne(Path file) {
    return Leaf.isOutput(file, SHEET);
  }

  public static void write(Path file, Assignment assignment, Solution solution, Grade grade)
      throws WorkbookException {
    Leaf.save(file, Origin.OUTPUT, marks(assignment, solution, grade), working(solution));
  }

  private static Leaf marks(Assignment assignment, Solution solution, Grade grade) {
    Student student = grade.student();
    Leaf leaf = new Leaf(SHEET, Widths.of(1, 170, 2, 74, 1, 46, 1, 170));
    leaf.line("Feedback: " + assignment.exercise().outline().title(), Look.TITLE)
        .line(student.id() + (student.name().isEmpty() ? "" : ", " + student.name()), Look.SUBTITLE)
        .gap()
        .line(
            "Points: "
                + Words.exact(grade.points(assignment))
                + " of "
                + Words.exact(assignment.outOf()),
            Look.FINDING)
        .line(grade.dataChanged() ? Gradebook.DATA_CHANGED : "", Look.TEXT)
        .gap()
        .line(solution.task(), Look.TEXT)
        .gap();
    leaf.headings(
        List.of("Question", "Your answer", "Right answer", "Points", "Note"),
        column -> column % 4 == 0 ? Leaf.TEXT : Leaf.FIGURE);
    for (Judgement judgement : grade.judgements()) {
      Expected expected = solution.to(judgement.question());
      List<Cell> cells =
          List.of(
              Cell.of(expected.wording()),
              judgement.reply().cell(),
              expected.shown(),
              Cell.of(
                  Words.exact(judgement.points(assignment))
                      + " of "
                      + Words.exact(assignment.points(judgement.question()))),
              Cell.of(judgement.note().isEmpty() ? "Right." : judgement.note()));
      Style note = (judgement.earned() ? Look.BODY : Look.PROBLEM).style();
      leaf.row(
          cells,
          column -> column == 0 ? Leaf.TEXT : column == 4 ? note : Leaf.figure(cells.get(column)));
    }
    return leaf.gap()
        .line("The sheet Working shows how the answers come from your data.", Look.NOTE);
  }

  private static Leaf working(Solution solution) {
    WorkShown shown = solution.working();
    List<WorkShown.Listed> table =
        Stream.concat(Leaf.data(solution).stream(), shown.columns().stream()).toList();
    int columns = Math.max(FEWEST_COLUMNS, table.size());
    Leaf leaf = new Leaf("Working", Widths.of(1, 30, columns, 70));
    leaf.line("The working on your data", Look.TITLE).section("The data");
    leaf.columns(leaf.nextRow(), 1, table);
    leaf.section("Step by step");
    for (WorkShown.Step step : shown.steps()) {
      int row = leaf.nextRow();
      Cell value = Cell.of(step.value());
      leaf.put(Area.sized(row, 0, 1, FEWEST_COLUMNS - 1), step.label(), Leaf.TEXT);
      leaf.put(Area.cell(row, FEWEST_COLUMNS - 1), value, Leaf.figure(value));
    }
    for (WorkShown.Listed list : shown.ordered()) {
      if (list.values().size() <= MOST_LISTED) {
        leaf.section(list.heading())
            .line("Each row starts at the position on its left.", Look.NOTE);
        for (int start = 0; start < list.values().size(); start += columns) {
          List<Cell> cells = new ArrayList<>(List.of(Cell.of(start + 1)));
          list.values().stream()
              .skip(start)
              .limit(columns)
              .forEach(value -> cells.add(Cell.of(value)));
          leaf.row(
              cells,
              column -> column == 0 ? Look.NOTE.style().aligned(Style.Align.CENTRE) : Leaf.FIGURE);
        }
      }
    }
    return leaf;
  }
}
