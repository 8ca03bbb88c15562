package org.midrank.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.NumberText;
import org.midrank.cells.SheetCells;
import org.midrank.cells.SheetCells.Format;
import org.midrank.cells.Words;

/** What is out of the ordinary in a selection: to be told to the reader, or refused. */
final class Oddities {
  private static final int MOST_LISTED = 8;

  /** Some cells or rows: how many, and the first few. */
  private static final class Places {
    private final List<String> first = new ArrayList<>();
    private int count;

    void add(int row, int column) {
      if (count++ < MOST_LISTED) {
        first.add(Area.cell(row, column).toString());
      }
    }

    void add(String place) {
      if (count++ < MOST_LISTED) {
        first.add(place);
      }
    }

    @Override
    public String toString() {
      return count > first.size()
          ? String.join(", ", first) + " and " + (count - first.size()) + " more"
          : Words.list(first, "and");
    }
  }

  private final Selection selection;
  private final CellIndex cells;
  private final Predicate<Cell> spared;
  private final Map<Format, Places> formats = new EnumMap<>(Format.class);
  private final Places numbersAsText = new Places();
  private final Places words = new Places();
  private final Places spoilt = new Places();

  private final Places hidden = new Places();
  private String firstSpoilt = "";

  /**
   * @param read the rows to look at
   * @param spared cells that the request itself gives a meaning, such as the words of a scale
   */
  Oddities(Selection selection, IntPredicate read, Predicate<Cell> spared) {
    this.spared = spared;
    this.selection = selection;
    this.cells = selection.cells();
    Area range = selection.range();
    BitSet rows = selection.rows();
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      if (read.test(row)) {
        read(cells.row(row, range.firstColumn(), range.lastColumn()));
      }
    }
  }

  private void read(Row row) {
    SheetCells sheet = cells.sheet();
    if (!row.isEmpty() && sheet.isHidden(row.index())) {
      hidden.add(String.valueOf(row.index() + 1));
    }

    for (int cell = 0; cell < row.size(); cell++) {
      int column = row.column(cell);
      Cell value = sheet.cell(row.index(), column);
      if (spared.test(value)) {
        continue;
      }
      if (value instanceof Cell.Numeric) {
        formats
            .computeIfAbsent(sheet.format(row.index(), column), f -> new Places())
            .add(row.index(), column);
      } else if (row.content(cell) == Content.NUMBER) {
        numbersAsText.add(row.index(), column);
      } else if (value instanceof Cell.Text text) {
        boolean other = NumberText.read(text.value()).kind() == NumberText.Kind.OTHER;
        // A row of values may start with its name.
        boolean name =
            cell == 0 && selection.range().rows() == 1 && !Wording.isMeasurement(text.value());
        firstSpoilt = spoilt.count == 0 ? text.value() : firstSpoilt;
        (other && !name ? spoilt : words).add(row.index(), column);
      }
    }
  }

  /** Refuses what a sample would take for a heading or for a number, though it is neither. */
  void requireNumbers() {
    if (spoilt.count > 0 && selection.table().isPresent()) {
      throw InputException.value(
          "cell "
              + spoilt.first.get(0)
              + ", "
              + Words.quote(NumberText.trim(firstSpoilt))
              + ", is not a number"
              + (spoilt.count > 1 ? " (see " + spoilt + ")" : "")
              + "; enter the number alone, or leave the cell empty");
    }
    requireAlike(Format.DATE, "a date");
    requireAlike(Format.BOOLEAN, "TRUE or FALSE");
    requireAlike(Format.TIME, "a time");
  }

  private void requireAlike(Format format, String what) {
    Places odd = formats.get(format);
    if (odd != null && odd.count < numbers()) {
      Places plain =
          formats.entrySet().stream()
              .filter(entry -> entry.getKey() != format)
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(numbersAsText);
      throw InputException.value(
          "cell %s is %s, but %s is not; enter and format all values of %s in the same way"
              .formatted(odd.first.get(0), what, plain.first.get(0), selection));
    }
  }

  private int numbers() {
    int numbers = numbersAsText.count;
    for (Places places : formats.values()) {
      numbers += places.count;
    }
    return numbers;
  }

  /** On the rows that were read or left out. */
  List<String> rowNotes() {
    List<String> notes = new ArrayList<>(remarks());
    if (hidden.count > 0) {
      notes.add("Rows that are hidden or filtered out were read all the same: " + hidden + ".");
    }

    selection
        .table()
        .flatMap(Table::next)
        .filter(next -> !selection.isBounded())
        .ifPresent(
            row -> notes.add("The table ends above row " + (row + 1) + ", where another begins."));
    return notes;
  }

  /** The same, and on how cells were read as numbers. */
  List<String> notes() {
    List<String> notes = rowNotes();
    selection
        .table()
        .filter(Table::hasHeadings)
        .map(t -> Area.cell(t.lastHeadingRow(), selection.range().firstColumn()))
        .filter(cell -> cells.content(cell.firstRow(), cell.firstColumn()) == Content.NUMBER)
        .ifPresent(cell -> notes.add("The number in " + cell + " was taken as the heading."));
    if (numbers() > 0 && words.count > 0) {
      notes.add("Text in place of a number, taken as missing: " + words + ".");
    }
    if (numbersAsText.count > 0) {
      notes.add("Numbers stored as text, read as numbers: " + numbersAsText + ".");
    }
    note(notes, Format.PERCENT, "Percentages are read as fractions (15% is 0.15)");
    note(notes, Format.DATE, "Dates are read as numbers of days");
    note(notes, Format.TIME, "Times and durations are read in days (6:00 is 0.25)");
    note(notes, Format.BOOLEAN, "TRUE is read as 1 and FALSE as 0");
    return notes;
  }

  private void note(List<String> notes, Format format, String sentence) {
    Places places = formats.get(format);
    if (places != null) {
      notes.add(sentence + (places.count == numbers() ? " in " + selection : ": " + places) + ".");
    }
  }

  /** One sentence for all the rows that have the same fate for the same reason. */
  private List<String> remarks() {
    Map<String, Places> sentences = new LinkedHashMap<>();
    for (Remark remark : selection.remarks()) {
      boolean out = remark.kind() == Remark.Kind.LEFT_OUT;
      String start = out ? "Left out as " : "Read as data, though it looks like ";
      boolean more =
          sentences.size() >= MOST_LISTED && !sentences.containsKey(start + remark.reason());
      String reason = more ? "more of the same kind" : remark.reason();
      sentences.computeIfAbsent(start + reason, s -> new Places()).add(remark.place());
    }
    return sentences.entrySet().stream().map(e -> e.getKey() + ": " + e.getValue() + ".").toList();
  }
}
