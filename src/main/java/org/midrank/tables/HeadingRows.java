package org.midrank.tables;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.midrank.tables.Profile.Label;

/**
 * The places in a band of a table's headings. What lies above them is a title.
 *
 * @param first the top row of headings
 * @param body the first row below them; equal to {@code first} in a table without headings
 */
record HeadingRows(int first, int body) {
  /** Rows that show what the columns hold. */
  private static final int SAMPLE = 30;

  /** Rows of headings above, and of units below, the main row. */
  private static final int MOST_EXTRA = 2;

  /** More rows of words than this are a table of words, and not titles. */
  private static final int MOST_TITLES = 40;

  private static final Pattern WORDS_AND_NUMBER = Pattern.compile("\\p{Ll}\\D* [0-9.,]+");

  /** The headings of the first table in a band that is not empty. */
  static HeadingRows find(Band band) {
    int values = 0;
    while (values < band.size() && values < MOST_TITLES && !band.row(values).hasValues()) {
      values++;
    }
    if (values == band.size() || values == MOST_TITLES) {
      return ofWords(band, values);
    }
    Profile below = sample(band, values);
    if (isTableOfWords(band, values, below)) {
      return ofWords(band, values);
    }
    int main = mainRow(band, values, below);
    int covered = main < 0 ? 0 : coverage(band.row(main), below);
    if (isNumericHeading(band, values, 2 * covered <= below.valueColumns())) {
      return around(band, values, sample(band, values + 1));
    }
    return covered == 0 ? new HeadingRows(values, values) : around(band, main, below);
  }

  /** The headings, given their main row. */
  static HeadingRows at(Band band, int main) {
    return around(band, main, sample(band, main + 1));
  }

  boolean isEmpty() {
    return first == body;
  }

  /** The rows with values from a place on, up to what may be the next table. */
  static Profile sample(Band band, int start) {
    int end = Math.min(start + 1, band.size());
    while (end < band.size()
        && end < start + SAMPLE
        && (band.row(end).hasValues()
            || (!band.gapBefore(end)
                && (band.row(end).size() == 1 || hasLabelOfACase(band, end))))) {
      end++;
    }
    return Profile.of(band, Math.min(start, end), end);
  }

  /** Whether a row of words shares one with a row of values nearby, which no heading would. */
  private static boolean hasLabelOfACase(Band band, int place) {
    Row row = band.row(place);
    return IntStream.range(Math.max(0, place - SAMPLE), Math.min(band.size(), place + SAMPLE))
        .mapToObj(band::row)
        .anyMatch(
            other ->
                other.hasValues()
                    && row.any(
                        cell ->
                            band.cells()
                                    .text(other.index(), row.column(cell))
                                    .equals(row.text(cell))
                                && row.content(cell) == Content.TEXT));
  }

  private static HeadingRows around(Band band, int main, Profile below) {
    int first = main;
    while (first > 0
        && main - first < MOST_EXTRA
        && !band.gapBefore(first)
        && !band.row(first - 1).hasValues()) {
      first--;
    }
    int body = main + 1;
    while (body < band.size() - 1
        && body - main <= MOST_EXTRA
        && !band.gapBefore(body)
        && isUnits(band.row(body), below)) {
      body++;
    }
    return new HeadingRows(first, body);
  }

  private static boolean isUnits(Row row, Profile below) {
    if (row.hasValues() || coverage(row, below) == 0) {
      return false;
    }
    // Such as (0-10), which could be a spoilt value if the row had a name.
    return !isData(row, below)
        || (below.labelOf(row) == Label.ODD
            && row.all(
                c ->
                    !below.holdsValues(row.column(c))
                        || row.text(c).matches("[(\\[].*/\\p{L}+[)\\]]")))
        || (below.labelOf(row) == Label.ABSENT && row.all(cell -> Wording.isUnit(row.text(cell))));
  }

  /** Of the rows of words above the values, the last that heads the most columns of values. */
  private static int mainRow(Band band, int values, Profile below) {
    int most = 0;
    for (int place = 0; place < values; place++) {
      most = Math.max(most, coverage(band.row(place), below));
    }
    int nearest = 0;
    for (int place = values - 1; place >= 0 && !band.gapBefore(place + 1); place--) {
      Row row = band.row(place);
      nearest = Math.max(nearest, isData(row, below) ? 0 : coverage(row, below));
    }
    // A title further up may be wider than the table.
    int wanted = nearest > 1 && 2 * nearest > most ? nearest : most;
    int topmost = -1;
    for (int place = values - 1; place >= 0; place--) {
      Row row = band.row(place);
      if (coverage(row, below) == wanted) {
        if (!isData(row, below)) {
          // Headings such as "10 mg" look like data, but a lone title does not head them.
          boolean title = row.size() == 1 && topmost >= 0 && band.gapBefore(place + 1);
          return title ? topmost : place;
        }
        topmost = place;
      }
    }
    return topmost;
  }

  private static int coverage(Row row, Profile below) {
    return row.count(cell -> below.holdsValues(row.column(cell)));
  }

  /** Whether a row of words is a case whose values are missing or spoilt. */
  private static boolean isData(Row row, Profile profile) {
    if (profile.labelOf(row) == Label.FITS) {
      return true;
    }
    int marks = 0;
    for (int cell = 0; cell < row.size(); cell++) {
      if (profile.holdsValues(row.column(cell))) {
        if (row.content(cell) == Content.TEXT && isSpoilt(row.text(cell))) {
          return true;
        }
        marks += row.content(cell) == Content.MISSING ? 1 : 0;
      }
    }
    return marks == coverage(row, profile);
  }

  private static boolean isSpoilt(String text) {
    return Wording.isMeasurement(text) || WORDS_AND_NUMBER.matcher(text).matches();
  }

  /** Whether the words above the first value are the table itself, with perhaps a count below. */
  private static boolean isTableOfWords(Band band, int values, Profile below) {
    int repeats = 0;
    Set<String> seen = new HashSet<>();
    for (int place = 0; place < values; place++) {
      Row row = band.row(place);
      repeats +=
          row.count(
              c -> row.content(c) == Content.TEXT && !seen.add(row.column(c) + " " + row.text(c)));
    }
    return values > below.rows() && repeats >= 2;
  }

  /** Among words alone, the first of the widest rows, apart from a title that stands alone. */
  private static HeadingRows ofWords(Band band, int end) {
    int widest = IntStream.range(0, end).map(place -> band.row(place).size()).max().orElse(0);
    int main = 0;
    while (main < end - 1 && isTitle(band, main, widest)) {
      main++;
    }
    return new HeadingRows(main, main + 1);
  }

  private static boolean isTitle(Band band, int place, int widest) {
    int width = band.row(place).size();
    if (widest == 1) {
      return place + 2 < band.size()
          && (band.gapBefore(place + 1) || Wording.isProse(band.row(place).text(0)))
          && IntStream.range(place + 2, Math.min(band.size(), SAMPLE))
              .noneMatch(p -> band.row(p).text(0).equalsIgnoreCase(band.row(place + 1).text(0)));
    }
    return width == 1 || (width < widest && (band.gapBefore(place + 1) || 2 * width <= widest));
  }

  /**
   * Whether a row that holds numbers heads the rows below it, as years, dates or doses do.
   *
   * @param alone whether no row of words above it heads most of the columns
   */
  static boolean isNumericHeading(Band band, int place, boolean alone) {
    if (place + 2 >= band.size()) {
      return false;
    }
    Row row = band.row(place);
    Profile below = sample(band, place + 1);
    int numbers = row.count(cell -> row.content(cell).isValue());
    if (below.rows() < 2 || coverage(row, below) < Math.max(1, below.valueColumns())) {
      return false;
    }
    boolean series = isSeriesOfYears(row);
    boolean years = row.count(cell -> isYearAboveOthers(band, place, cell)) == numbers;
    boolean dates =
        row.count(c -> row.content(c) == Content.DATE && below.holdsMeasurements(row.column(c)))
            == numbers;
    Label label = below.labelOf(row);
    boolean unnamed = label != Label.FITS && label != Label.PLAIN;
    if (alone
        ? years || series || dates
        : unnamed
            && ((years && (series || (numbers > 1 && label == Label.ABSENT)))
                || (dates && numbers > 1))) {
      return true;
    }
    boolean wordAboveValues =
        row.any(
            cell ->
                row.content(cell) == Content.TEXT
                    && below.holdsValues(row.column(cell))
                    && !Wording.isMeasurement(row.text(cell)));
    boolean named = below.labelOf(row) == Label.ODD || (wordAboveValues && row.content(0).isText());
    boolean headedLabels = below.labelOf(row) != Label.ABSENT && Identifiers.isHeading(row.text(0));
    return alone && (named || headedLabels) && below.labelOf(row) != Label.FITS;
  }

  private static boolean isSeriesOfYears(Row row) {
    double first = Double.NaN;
    int years = 0;
    for (int cell = 0; cell < row.size(); cell++) {
      if (row.content(cell).isValue()) {
        first = years == 0 ? row.number(cell) : first;
        if (row.number(cell) != first + years++) {
          return false;
        }
      }
    }
    return years > 1 && Identifiers.isYear(first);
  }

  private static boolean isYearAboveOthers(Band band, int place, int cell) {
    Row row = band.row(place);
    if (row.content(cell) != Content.NUMBER || !Identifiers.isYear(row.number(cell))) {
      return false;
    }
    int column = row.column(cell);
    // A weight of 2010 g among others like it is no year.
    return IntStream.range(place + 1, Math.min(band.size(), place + 6))
        .mapToDouble(below -> band.cells().number(band.index(below), column))
        .filter(value -> value != row.number(cell))
        .noneMatch(value -> value == Math.rint(value) && value > 1000 && value < 4000);
  }
}
