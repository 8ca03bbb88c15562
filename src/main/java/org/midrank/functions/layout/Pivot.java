package org.midrank.functions.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.IsoDate;
import org.midrank.cells.Labels;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.Scale;
import org.midrank.cells.Words;
import org.midrank.functions.input.SampleReader;

/**
 * A table with one row for each subject and occasion, turned to have a column for each occasion.
 */
public final class Pivot {
  private static final int NONE = -1;

  private final Grid values;
  private final Grid subjects;
  private final Grid occasions;
  private final boolean headed;
  private final int[] subjectOf;
  private final int[] occasionOf;
  private final Map<String, Integer> occasionsByKey = new HashMap<>();
  private final List<Cell> labels = new ArrayList<>();
  private final int subjectCount;

  /**
   * Matches the rows.
   *
   * @throws InputException for a value without a subject or an occasion
   */
  public Pivot(Grid values, Grid subjects, Grid occasions) {
    int rows = Views.upright(values).rows();
    this.values = Views.column("values", values, rows);
    this.subjects = Views.column("subjects", subjects, rows);
    this.occasions = Views.column("occasions", occasions, rows);
    // SAMPLE.WHERE blanks the heading of the values.
    headed =
        !(this.values.cell(0, 0) instanceof Cell.Failure)
            && Criterion.number(this.values.cell(0, 0)).isEmpty()
            && Views.startsWithOwnWord(this.occasions, 0);
    subjectOf = new int[SampleReader.usedRows("values", this.values)];
    occasionOf = new int[subjectOf.length];
    Arrays.fill(occasionOf, NONE);
    subjectCount = match();
    if (labels.isEmpty()) {
      throw InputException.num("values is empty");
    }
  }

  private int match() {
    Map<String, Integer> subjectsByKey = new HashMap<>(subjectOf.length);
    Map<Cell, Integer> occasionsByCell = new HashMap<>();
    for (int row = headed ? 1 : 0; row < subjectOf.length; row++) {
      String subject = Labels.key(Views.sound("subjects", subjects, row, 0));
      Cell occasion = Views.sound("occasions", occasions, row, 0);
      int index = occasionsByCell.computeIfAbsent(occasion, this::index);
      if (!subject.isEmpty() && index != NONE) {
        Integer known = subjectsByKey.putIfAbsent(subject, subjectsByKey.size());
        subjectOf[row] = known == null ? subjectsByKey.size() - 1 : known;
        occasionOf[row] = index;
      } else if (hasValue(row)) {
        throw InputException.value(
            "%s is empty, so the value in %s has no %s; write one in every row"
                .formatted(
                    subject.isEmpty()
                        ? place("subjects", subjects, row)
                        : place("occasions", occasions, row),
                    place("values", values, row),
                    subject.isEmpty() ? "subject" : "occasion"));
      }
    }
    return subjectsByKey.size();
  }

  private int index(Cell occasion) {
    String key = Labels.key(occasion);
    if (key.isEmpty()) {
      return NONE;
    }
    if (occasionsByKey.putIfAbsent(key, labels.size()) == null) {
      labels.add(occasion instanceof Cell.Text ? Cell.of(Labels.text(occasion)) : occasion);
    }
    if (labels.size() > Labels.MOST_GROUPS) {
      throw InputException.num(
          "there are more than "
              + Labels.MOST_GROUPS
              + " different occasions, so it is probably the wrong column");
    }
    return Objects.requireNonNull(occasionsByKey.get(key));
  }

  private boolean hasValue(int row) {
    return !(values.cell(row, 0) instanceof Cell.Text text)
        || !(Labels.text(text).isEmpty() || MissingMarks.isSure(text.value()));
  }

  /** In their natural order. */
  public List<Cell> occasions() {
    return LabelOrder.ofOccasions(labels);
  }

  /** The subjects, in the order of the rows below the headings. */
  public Grid subjects() {
    int[] rows = new int[subjectCount];
    for (int row = subjectOf.length - 1; row >= 0; row--) {
      if (occasionOf[row] != NONE) {
        rows[subjectOf[row]] = row;
      }
    }
    return new PickedRows(subjects, rows);
  }

  /**
   * The values of one occasion under its heading, blank for a subject who lacks it.
   *
   * @throws InputException for a subject who has it twice, and for an unknown occasion
   */
  public Grid column(Cell occasion) {
    OptionalDouble day = IsoDate.serial(Labels.text(occasion));
    Integer index = occasionsByKey.get(Labels.key(occasion));
    if (index == null && day.isPresent()) {
      index = occasionsByKey.get(Labels.key(Cell.of(day.getAsDouble())));
    }
    if (index == null) {
      throw InputException.value(
          "there is no occasion %s; choose from %s"
              .formatted(
                  Words.quote(Labels.text(occasion)),
                  Words.list(
                      occasions().stream().map(label -> Words.quote(Labels.text(label))).toList(),
                      "and")));
    }
    int[] rows = new int[subjectCount + 1];
    Arrays.fill(rows, PickedRows.BLANK);
    for (int row = 0; row < subjectOf.length; row++) {
      if (occasionOf[row] == index) {
        int earlier = rows[subjectOf[row] + 1];
        if (earlier != PickedRows.BLANK && hasValue(earlier) && hasValue(row)) {
          throw twice(earlier, row);
        }
        rows[subjectOf[row] + 1] = earlier != PickedRows.BLANK && hasValue(earlier) ? earlier : row;
      }
    }
    Grid picked = new PickedRows(values, rows);
    Cell heading = Cell.of(heading(labels.get(index)));
    return Views.over(picked, (row, column) -> row == 0 ? heading : picked.cell(row, 0));
  }

  /** It starts with a word that no function takes for a value. */
  private String heading(Cell occasion) {
    String text = Labels.text(occasion);
    boolean safe =
        Character.isLetter(text.codePointAt(0))
            && !MissingMarks.amongNumbers(text)
            && !Scale.isRatingWord(text);
    String kind = headed ? Labels.text(occasions.cell(0, 0)) : "";
    return safe
        ? text
        : (kind.codePoints().limit(1).anyMatch(Character::isLetter) ? kind : "Occasion")
            + " "
            + text;
  }

  private InputException twice(int earlier, int row) {
    return InputException.value(
        "the subject %s has %s twice, in %s and %s; keep one row for each subject and occasion"
            .formatted(
                Words.quote(Labels.text(subjects.cell(row, 0))),
                Words.quote(Labels.text(occasions.cell(row, 0))),
                rowOf(earlier),
                rowOf(row)));
  }

  private String rowOf(int row) {
    return values
        .address(row, 0)
        .map(cell -> cell.replaceFirst("[A-Z]+", "row "))
        .orElse("the " + Words.ordinal(row + 1) + " row");
  }

  private static String place(String name, Grid grid, int row) {
    return SampleReader.place(name, grid, row, 0);
  }
}
