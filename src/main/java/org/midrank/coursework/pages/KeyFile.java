package org.midrank.coursework.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.cells.Area;
import org.midrank.cells.Book;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;
import org.midrank.coursework.assignment.AnswerKey;
import org.midrank.coursework.assignment.AnswerKey.Paper;
import org.midrank.coursework.assignment.Assignment;
import org.midrank.coursework.assignment.AssignmentForm;
import org.midrank.coursework.assignment.Student;
import org.midrank.coursework.exercise.Exercise;
import org.midrank.coursework.exercise.Expected;
import org.midrank.coursework.exercise.Numbers;
import org.midrank.coursework.exercise.Question;
import org.midrank.coursework.exercise.Solution;
import org.midrank.coursework.exercise.TestTerms;
import org.midrank.files.WorkbookException;
import org.midrank.files.xlsx.Origin;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.Options;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.Style;
import org.midrank.stats.StatisticsException;
import org.midrank.stats.Values;

/**
 * The key as a workbook. Marking reads the settings, the points, the class and the data, each by a
 * defined name that is a promise. The answers are there for the teacher alone.
 */
public final class KeyFile {
  /** A row of the settings. The name of its value is {@code key_} and its own, in lower case. */
  private enum KeySetting {
    TEST("Test", a -> Cell.of(a.exercise().outline().word())),
    ALTERNATIVE("Alternative", a -> Cell.of(Choice.word(a.terms().alternative()))),
    CONFIDENCE("Confidence", a -> Cell.of(a.terms().confidence())),
    METHOD("Method", a -> Cell.of(Choice.word(a.terms().method()))),
    NULL("Null value", a -> Cell.of(a.terms().nullValue())),
    SIZE(
        "Size",
        a ->
            Cell.of(
                a.sizes().isEmpty()
                    ? USUAL
                    : a.sizes().stream().map(String::valueOf).collect(Collectors.joining(", ")))),
    // As text, since a cell's number has only 15 digits.
    SEED("Seed", a -> Cell.of(Long.toString(a.seed()))),
    SOURCE("Drawn from", a -> Cell.of(a.source())),
    STORY("Story", a -> Cell.of(a.story())),
    CODE("Assignment", a -> Cell.of(a.code())),
    FORMAT("Format", a -> Cell.of(Assignment.FORMAT));

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
    private final Function<Assignment, Cell> value;

    KeySetting(String label, Function<Assignment, Cell> value) {
      this.label = label;
      this.value = value;
    }

    String defined() {
      return "key_" + Choice.word(this);
    }
  }

  private static final String USUAL = "as usual";
  private static final String QUESTIONS = "key_questions";
  private static final String STUDENTS = "key_students";
  private static final String DATA = "key_data";

  /** Before a sample's values stand the student's id, and its number and name. */
  private static final int DATA_LABELS = 3;

  private KeyFile() {}

  /** The first setting in which a key is not for that assignment, as a clause. */
  public static Optional<String> difference(Assignment kept, Assignment wanted) {
    if (kept.exercise().equals(wanted.exercise())
        && !List.copyOf(kept.points().entrySet()).equals(List.copyOf(wanted.points().entrySet()))) {
      return Optional.of("it has other questions or points");
    }
    return Stream.of(KeySetting.values())
        .filter(setting -> !setting.value.apply(kept).equals(setting.value.apply(wanted)))
        .map(
            setting ->
                "its setting "
                    + Words.quote(setting.label)
                    + " is "
                    + Words.quote(Labels.text(setting.value.apply(kept))))
        .findFirst()
        .or(
            () ->
                Optional.of("its samples have other names")
                    .filter(why -> !kept.terms().equals(wanted.terms())));
  }

  public static void write(Path file, AnswerKey key) throws WorkbookException {
    Leaf.save(file, Origin.USER, settings(key), answers(key), data(key));
  }

  private static Leaf settings(AnswerKey key) {
    Assignment assignment = key.assignment();
    Solution example = key.papers().get(0).solution();
    Leaf leaf = new Leaf("Settings", Widths.of(1, 80, 1, 46, 1, 380));
    leaf.line("Key: " + assignment.exercise().outline().title(), Look.TITLE)
        .line(
            "Do not give this file to students. You may change the points. Marking works the answers out afresh, from the settings and the data.",
            Look.SUBTITLE)
        .section("Settings");
    for (KeySetting setting : KeySetting.values()) {
      int row = leaf.nextRow();
      leaf.put(Area.cell(row, 0), setting.label, Leaf.TEXT);
      leaf.put(Area.sized(row, 1, 1, 2), setting.value.apply(assignment), Leaf.TEXT);
      leaf.define(setting.defined(), Area.cell(row, 1));
    }
    leaf.section("Questions").line(example.task(), Look.TEXT);
    leaf.row(
        Stream.of("Question", "Points", "As it is asked").map(Cell::of).toList(),
        column -> column == 1 ? Leaf.FIGURE_HEADING : Leaf.TEXT_HEADING);
    leaf.define(QUESTIONS, Area.sized(leaf.nextRow(), 0, assignment.questions().size(), 2));
    for (Question question : assignment.questions()) {
      Expected expected = example.to(question);
      leaf.row(
          List.of(
              Cell.of(question.word()),
              Cell.of(assignment.points(question)),
              Cell.of((expected.wording() + " " + expected.convention()).strip())),
          column -> column == 1 ? Look.INPUT.style().aligned(Style.Align.CENTRE) : Leaf.TEXT);
    }
    return leaf;
  }

  private static Leaf answers(AnswerKey key) {
    List<Question> questions = key.assignment().questions();
    Leaf leaf = new Leaf("Answers", Widths.of(1, 80, 1, 130, questions.size(), 74));
    leaf.headings(
        Stream.concat(Stream.of("id", "name"), questions.stream().map(Question::word)).toList(),
        column -> column < 2 ? Leaf.TEXT : Leaf.FIGURE);
    leaf.define(STUDENTS, Area.sized(leaf.nextRow(), 0, key.papers().size(), 2));
    for (Paper paper : key.papers()) {
      List<Cell> cells =
          new ArrayList<>(List.of(Cell.of(paper.student().id()), Cell.of(paper.student().name())));
      questions.forEach(question -> cells.add(paper.solution().to(question).shown()));
      leaf.row(cells, column -> column < 2 ? Leaf.TEXT : Leaf.figure(cells.get(column)));
    }
    return leaf;
  }

  private static Leaf data(AnswerKey key) {
    List<String> names = key.assignment().terms().names();
    int longest =
        key.papers().stream()
            .flatMap(paper -> paper.solution().data().stream())
            .mapToInt(Values::size)
            .max()
            .orElseThrow();
    Leaf leaf =
        new Leaf(
            "Data",
            Widths.of(
                1, 80, 1, 50, 1, 100, longest, key.assignment().source().isEmpty() ? 32 : 52));
    IntFunction<Style> styles = column -> column == 0 || column == 2 ? Leaf.TEXT : Leaf.FIGURE;
    leaf.headings(
        Stream.concat(
                Stream.of("id", "sample", "name"),
                IntStream.rangeClosed(1, longest).mapToObj(Integer::toString))
            .toList(),
        styles);
    leaf.define(
        DATA,
        Area.sized(leaf.nextRow(), 0, key.papers().size() * names.size(), DATA_LABELS + longest));
    for (Paper paper : key.papers()) {
      for (int i = 0; i < names.size(); i++) {
        List<Cell> cells =
            new ArrayList<>(
                List.of(Cell.of(paper.student().id()), Cell.of(i + 1), Cell.of(names.get(i))));
        Arrays.stream(Numbers.of(paper.solution().data().get(i)))
            .forEach(value -> cells.add(Cell.of(value)));
        leaf.row(cells, styles);
      }
    }
    return leaf;
  }

  /** Throws {@link InputException} for a workbook that is no key, or has been spoilt. */
  public static AnswerKey read(Book book) {
    NamedCells named = new NamedCells(book);
    double format = NumberText.read(named.text(KeySetting.FORMAT.defined())).value();
    if (!(format >= 1)) {
      throw InputException.value("it is not a key; name the key.xlsx that midrank assign wrote");
    }
    if (format > Assignment.FORMAT) {
      throw InputException.value(
          "the key is from a later Midrank (format "
              + Words.exact(format)
              + "); use that version or a newer one");
    }
    try {
      return content(named);
    } catch (InputException | StatisticsException | NumberFormatException e) {
      throw InputException.value(
          "the key has been changed ("
              + e.getMessage()
              + "); undo that, or assign again with its seed into a new folder");
    }
  }

  private static AnswerKey content(NamedCells named) {
    Map<String, Map<Integer, List<Cell>>> samples = new LinkedHashMap<>();
    for (List<Cell> row : rows(named, DATA, DATA_LABELS + 1)) {
      Map<Integer, List<Cell>> own =
          samples.computeIfAbsent(Labels.key(row.get(0)), id -> new TreeMap<>());
      require(
          own.put((int) number(row.get(1)), row) == null,
          "the data of " + Labels.text(row.get(0)) + " are there twice");
    }
    List<String> names =
        samples.values().stream()
            .max(Comparator.comparingInt(Map::size))
            .orElseThrow()
            .values()
            .stream()
            .map(row -> Labels.text(row.get(2)))
            .toList();
    Assignment assignment = assignment(named, names);
    List<Paper> papers = new ArrayList<>();
    for (List<Cell> row : rows(named, STUDENTS, 2)) {
      Student student = new Student(Labels.text(row.get(0)), Labels.text(row.get(1)));
      Map<Integer, List<Cell>> own = samples.remove(student.key());
      require(
          own != null && own.size() == names.size(),
          "the sheet Data lacks data for " + student.id());
      papers.add(
          new Paper(
              student,
              assignment.solve(
                  Objects.requireNonNull(own).values().stream().map(KeyFile::sample).toList())));
    }
    require(
        papers.get(0).solution().questions().containsAll(assignment.questions()),
        "the test does not have all of its questions");
    return new AnswerKey(assignment, papers);
  }

  private static Assignment assignment(NamedCells named, List<String> names) {
    Function<KeySetting, String> text = setting -> named.text(setting.defined());
    Exercise exercise = AssignmentForm.exercise(text.apply(KeySetting.TEST));
    Exercise.DataShape shape = exercise.outline().shape();
    require(
        names.size() >= shape.fewestSamples() && names.size() <= shape.mostSamples(),
        "the data do not suit the test");
    Map<Question, Double> points = new LinkedHashMap<>();
    for (List<Cell> row : rows(named, QUESTIONS, 2)) {
      String word = Labels.text(row.get(0));
      points.put(
          Question.named(word)
              .orElseThrow(() -> InputException.value("there is no question " + Words.quote(word))),
          number(row.get(1)));
    }
    for (KeySetting needed : List.of(KeySetting.ALTERNATIVE, KeySetting.METHOD, KeySetting.CODE)) {
      require(
          !text.apply(needed).isEmpty(), "its setting " + Words.quote(needed.label) + " is gone");
    }
    double confidence = number(Cell.of(text.apply(KeySetting.CONFIDENCE)));
    require(confidence >= 0.5 && confidence < 1, "the confidence must be from 0.5 to below 1");
    String sizes = text.apply(KeySetting.SIZE);
    return new Assignment(
        exercise,
        new TestTerms(
            Options.ALTERNATIVE.read(Cell.of(text.apply(KeySetting.ALTERNATIVE))),
            confidence,
            Choice.of("method", "", exercise.outline().methods())
                .read(Cell.of(text.apply(KeySetting.METHOD))),
            number(Cell.of(text.apply(KeySetting.NULL))),
            names),
        points,
        sizes.equals(USUAL)
            ? List.of()
            : Stream.of(sizes.split(", ", -1)).map(Integer::valueOf).toList(),
        Long.parseLong(text.apply(KeySetting.SEED)),
        text.apply(KeySetting.STORY),
        text.apply(KeySetting.SOURCE),
        text.apply(KeySetting.CODE));
  }

  /** Without the rows that a teacher has cleared. */
  private static List<List<Cell>> rows(NamedCells named, String name, int columns) {
    List<List<Cell>> rows =
        named.rows(name).stream()
            .filter(row -> row.size() >= columns && !row.get(0).equals(Cell.empty()))
            .toList();
    require(!rows.isEmpty(), "the cells named " + name + " are gone");
    return rows;
  }

  private static Values sample(List<Cell> row) {
    return Values.of(
        row.stream()
            .skip(DATA_LABELS)
            .filter(cell -> !cell.equals(Cell.empty()))
            .mapToDouble(KeyFile::number)
            .toArray());
  }

  private static double number(Cell cell) {
    double number =
        cell instanceof Cell.Numeric numeric
            ? numeric.value()
            : NumberText.read(Labels.text(cell)).value();
    require(!Double.isNaN(number), Words.quote(Labels.text(cell)) + " stands where a number must");
    return number;
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw InputException.value(otherwise);
    }
  }
}
