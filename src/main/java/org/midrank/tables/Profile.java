package org.midrank.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** What the columns of some rows usually hold, so that a row that is unlike them stands out. */
final class Profile {
  /** How a row's entry in the column that names the rows compares with the others. */
  enum Label {
    /** No column names the rows. */
    NONE,
    /** Like the others: one more id, date or known group. */
    FITS,
    /** A name among names. */
    PLAIN,
    /** Words among ids or dates. */
    ODD,
    ABSENT
  }

  /** Labels that are looked at in each column. */
  private static final int SAMPLE = 200;

  private static final class Counts {
    int numbers;
    int dates;
    int otherValues;
    int answers;
    int texts;
    int sampled;
    int withDigits;
    final Map<String, Integer> seen = new HashMap<>();
    final Map<String, Integer> stems = new HashMap<>();

    int values() {
      return numbers + dates + otherValues + answers;
    }
  }

  private static final Counts UNUSED = new Counts();

  private final BitSet columns = new BitSet();
  private final BitSet ids = new BitSet();
  private Counts[] byColumn = {};
  private int rows;
  private int firstRow = Integer.MAX_VALUE;
  private int valueColumns = -1;
  private int key = -1;
  private int rowsAtKey = -1;

  /** Of the rows from one place up to another; of those with values, if any have. */
  static Profile of(Band band, int start, int end) {
    Profile profile = new Profile();
    for (int place = start; place < end; place++) {
      Row row = band.row(place);
      if (row.hasValues()) {
        profile.add(row);
      }
    }
    // A column of answers with a count below it is still a column of words.
    if (2 * profile.rows <= end - start && (profile.rows <= 1 || 5 * profile.rows < end - start)) {
      profile = new Profile();
      for (int place = start; place < end; place++) {
        profile.add(band.row(place));
      }
    }
    return profile;
  }

  void add(Row row) {
    rows++;
    valueColumns = -1;
    firstRow = Math.min(firstRow, row.index());
    for (int cell = 0; cell < row.size(); cell++) {
      Counts counts = use(row.column(cell));
      switch (row.content(cell)) {
        case NUMBER -> counts.numbers++;
        case DATE -> counts.dates++;
        case BOOLEAN, ERROR -> counts.otherValues++;
        case ANSWER -> counts.answers++;
        case MISSING, BLANK -> {}
        case TEXT -> {
          counts.texts++;
          if (counts.sampled < SAMPLE) {
            String text = row.text(cell).toLowerCase(Locale.ROOT);
            String stem = stem(text);
            counts.sampled++;
            counts.withDigits += stem.length() < text.length() ? 1 : 0;
            counts.seen.merge(text, 1, Integer::sum);
            counts.stems.merge(stem, 1, Integer::sum);
          }
        }
      }
    }
  }

  /** Notes that a column's numbers only name the rows. */
  void markAsIds(int column) {
    ids.set(column);
    rowsAtKey = -1;
  }

  int rows() {
    return rows;
  }

  boolean isUsed(int column) {
    return column >= 0 && columns.get(column);
  }

  int width() {
    return columns.cardinality();
  }

  /** Whether it mostly holds numbers, dates or the like, as opposed to words. */
  boolean holdsValues(int column) {
    Counts counts = at(column);
    return counts.values() > 0 && counts.values() >= counts.texts;
  }

  boolean holdsDates(int column) {
    return holdsValues(column) && 2 * at(column).dates > at(column).values();
  }

  /** Whether it holds numbers that could be added up. */
  boolean holdsMeasurements(int column) {
    return holdsValues(column)
        && !holdsDates(column)
        && !ids.get(column)
        && at(column).answers <= at(column).numbers;
  }

  int valueColumns() {
    if (valueColumns < 0) {
      valueColumns = 0;
      for (int column = columns.nextSetBit(0);
          column >= 0;
          column = columns.nextSetBit(column + 1)) {
        valueColumns += holdsValues(column) ? 1 : 0;
      }
    }
    return valueColumns;
  }

  /** Whether the text stands in that column at least so many times. */
  boolean occurs(String text, int column, int times) {
    return at(column).seen.getOrDefault(text.toLowerCase(Locale.ROOT), 0) >= times;
  }

  /** The first column of names, ids or dates that nearly every row fills, or −1. */
  int keyColumn() {
    // Looked for again only as the rows double, so that a growing profile stays linear.
    if (rowsAtKey < 0 || rows > 2 * rowsAtKey || (rows != rowsAtKey && rows < SAMPLE)) {
      rowsAtKey = rows;
      key = columns.nextSetBit(0);
      while (key >= 0 && !namesRows(key)) {
        key = columns.nextSetBit(key + 1);
      }
    }
    return key;
  }

  private boolean namesRows(int column) {
    Counts counts = at(column);
    return !holdsMeasurements(column) && 3 * (counts.values() + counts.texts) >= 2 * rows;
  }

  Label labelOf(Row row) {
    int column = keyColumn();
    if (column < 0) {
      return Label.NONE;
    }
    Content content = row.cells().content(row.index(), column);
    if (content == Content.BLANK) {
      // A label may be merged down its block, but so may a heading.
      return row.cells()
              .mergedAt(row.index(), column)
              .filter(merged -> merged.firstRow() >= firstRow && merged.firstRow() < row.index())
              .isPresent()
          ? Label.FITS
          : Label.ABSENT;
    }
    if (content.isValue()) {
      return Label.FITS;
    }
    String text = row.cells().text(row.index(), column);
    Counts counts = at(column);
    if (holdsValues(column)) {
      return Label.ODD;
    }
    if (3 * counts.withDigits >= 2 * counts.sampled) {
      boolean id = Wording.hasDigit(text) && (text.indexOf(' ') < 0 || !Wording.isProse(text));
      return id ? Label.FITS : Label.ODD;
    }
    return occurs(text, column, 2) ? Label.FITS : Label.PLAIN;
  }

  /**
   * Whether a row's name breaks the pattern of the others, as "Week 1" does among P1, P2 and P3, or
   * a word of its own among a few groups. That alone does not make it less of a case.
   */
  boolean isUnusual(Row row) {
    int column = keyColumn();
    Counts counts = at(column);
    if (column < 0
        || counts.sampled < counts.texts
        || row.cells().content(row.index(), column) != Content.TEXT) {
      return false;
    }
    String text = row.cells().text(row.index(), column).toLowerCase(Locale.ROOT);
    int alike = counts.stems.getOrDefault(stem(text), 0);
    return 3 * alike <= counts.sampled && 2 * counts.stems.size() <= counts.sampled;
  }

  /** What stands before the first digit. */
  private static String stem(String text) {
    int end = 0;
    while (end < text.length() && !Character.isDigit(text.charAt(end))) {
      end++;
    }
    return text.substring(0, end);
  }

  private Counts at(int column) {
    return column >= 0 && column < byColumn.length ? byColumn[column] : UNUSED;
  }

  private Counts use(int column) {
    if (!columns.get(column)) {
      int known = byColumn.length;
      if (column >= known) {
        byColumn = Arrays.copyOf(byColumn, Math.max(column + 1, 2 * known));
        Arrays.fill(byColumn, known, byColumn.length, UNUSED);
      }
      byColumn[column] = new Counts();
      columns.set(column);
    }
    return byColumn[column];
  }
}
