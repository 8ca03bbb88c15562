package org.midrank.coursework.pages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.cells.Words;
import org.midrank.coursework.assignment.Assignment;
import org.midrank.coursework.exercise.Question;
import org.midrank.coursework.marking.Grade;
import org.midrank.coursework.marking.Judgement;
import org.midrank.files.WorkbookException;
import org.midrank.files.csv.CsvFile;
import org.midrank.files.xlsx.Origin;
import org.midrank.functions.input.Choice;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.Style;

/** The class's marks, as .csv or .xlsx. Its columns are a promise. */
public final class GradesFile {
  private static final List<String> COLUMNS =
      List.of("id", "name", "file", "status", "points", "out_of", "message");
  private static final String NOTE = "_note";
  private static final String SHEET = "Grades";

  private GradesFile() {}

  public static boolean isCsv(Path file) {
    return endsIn(file, ".csv");
  }

  public static boolean isXlsx(Path file) {
    return endsIn(file, ".xlsx");
  }

  private static boolean endsIn(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** Whether a file is earlier grades, and so no file of the teacher's own. */
  public static boolean isOne(Path file, Assignment assignment) {
    try {
      return isCsv(file)
          ? CsvFile.firstLine(file).equals(String.join(",", headings(assignment)))
          : Leaf.isOutput(file, SHEET);
    } catch (IOException unreadable) {
      return false;
    }
  }

  public static void write(Path file, Assignment assignment, List<Grade> grades)
      throws WorkbookException {
    List<String> headings = headings(assignment);
    List<List<Cell>> rows = grades.stream().map(grade -> row(assignment, grade)).toList();
    if (isCsv(file)) {
      CsvFile.write(file, headings, rows, Words::exact);
      return;
    }
    List<Double> widths = Widths.of(1, 64, 1, 100, 1, 130, 1, 66, 2, 46, 1, 250);
    assignment.questions().forEach(question -> widths.addAll(Widths.of(1, 66, 1, 190)));
    IntFunction<Style.Align> align =
        column ->
            List.of("id", "name", "file", "message").contains(headings.get(column))
                    || headings.get(column).endsWith(NOTE)
                ? Style.Align.LEFT
                : Style.Align.CENTRE;
    Leaf leaf = new Leaf(SHEET, widths);
    leaf.headings(headings, column -> Leaf.TEXT.aligned(align.apply(column)));
    for (int i = 0; i < rows.size(); i++) {
      Look look = grades.get(i).status().isFault() ? Look.PROBLEM : Look.BODY;
      leaf.row(rows.get(i), column -> look.style().aligned(align.apply(column)));
    }
    leaf.printOnly(COLUMNS.size());
    Leaf.save(file, Origin.OUTPUT, leaf, byQuestion(assignment, grades));
  }

  private static List<String> headings(Assignment assignment) {
    return Stream.concat(
            COLUMNS.stream(),
            assignment.questions().stream()
                .flatMap(question -> Stream.of(question.word(), question.word() + NOTE)))
        .toList();
  }

  private static List<Cell> row(Assignment assignment, Grade grade) {
    boolean marked = grade.status() == Grade.Status.OK;
    List<Cell> row =
        new ArrayList<>(
            List.of(
                Cell.of(grade.student().id()),
                Cell.of(grade.student().name()),
                Cell.of(grade.file()),
                Cell.of(Choice.word(grade.status())),
                marked ? Cell.of(grade.points(assignment)) : Cell.empty(),
                Cell.of(assignment.outOf()),
                Cell.of(grade.message())));
    for (Judgement judgement : grade.judgements()) {
      row.add(Cell.of(judgement.points(assignment)));
      row.add(Cell.of(judgement.note()));
    }
    row.addAll(Collections.nCopies(marked ? 0 : 2 * assignment.questions().size(), Cell.empty()));
    return row;
  }

  private static Leaf byQuestion(Assignment assignment, List<Grade> grades) {
    Leaf leaf = new Leaf("Questions", Widths.of(1, 70, 4, 58, 1, 260, 1, 58));
    IntFunction<Style> styles =
        column ->
            column == 0 || column == 5
                ? Leaf.TEXT
                : column == 3 ? Leaf.FIGURE.formatted("0%") : Leaf.FIGURE;
    leaf.headings(
        List.of(
            "Question",
            "Marked",
            "Got the points",
            "Success rate",
            "No answer",
            "Commonest mistake",
            "Made by"),
        styles);
    for (Question question : assignment.questions()) {
      List<Judgement> all =
          grades.stream()
              .flatMap(grade -> grade.judgements().stream())
              .filter(one -> one.question() == question)
              .toList();
      double earned = (double) all.stream().filter(Judgement::earned).count();
      Optional<Map.Entry<String, Long>> commonest =
          all.stream()
              .filter(Judgement::isExplained)
              .collect(Collectors.groupingBy(Judgement::note, TreeMap::new, Collectors.counting()))
              .entrySet()
              .stream()
              .max(Map.Entry.comparingByValue());
      leaf.row(
          List.of(
              Cell.of(question.word()),
              Cell.of(all.size()),
              Cell.of(earned),
              all.isEmpty() ? Cell.empty() : Cell.of(earned / all.size()),
              Cell.of((double) all.stream().filter(Judgement::isBlank).count()),
              Cell.of(commonest.map(Map.Entry::getKey).orElse("")),
              commonest.map(entry -> Cell.of(entry.getValue().doubleValue())).orElse(Cell.empty())),
          styles);
    }
    return leaf;
  }
}
