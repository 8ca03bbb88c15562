package org.midrank.tables;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.midrank.cells.Letters;
import org.midrank.cells.SummaryLabel;
import org.midrank.tables.Profile.Label;

/** Finds where a table stops because another one begins below it. */
final class TableEnd {
  /** Rows of titles and headings that may stand between two tables. */
  private static final int MOST_BETWEEN = 12;

  /** Lines above a table, such as "Ward: 7", have at most so many rows. */
  private static final int MOST_PREAMBLE = 8;

  private final Band band;
  private final HeadingRows headingRows;
  private final Headings headings;
  private final Profile profile = new Profile();

  /** The places of cases that are not yet in the profile, which a plain table never needs. */
  private final BitSet cases = new BitSet();

  private int casesAbove;

  private TableEnd(Band band, HeadingRows headingRows) {
    this.band = band;
    this.headingRows = headingRows;
    this.headings = new Headings(band, headingRows);
  }

  /** The first place in the band that belongs to the next table, or the band's size. */
  static int find(Band band, HeadingRows headingRows) {
    return new TableEnd(band, headingRows).find();
  }

  private int find() {
    int words = headingRows.body();
    for (int place = headingRows.body(); place < band.size(); place++) {
      Row row = band.row(place);
      if (!row.hasValues() || headings.isRepeatedIn(row)) {
        continue;
      }
      if (place > headingRows.body() && (words < place || band.gapBefore(place) || isPreamble())) {
        int next = nextTable(Math.max(words, place - MOST_BETWEEN), place);
        if (next > headingRows.body()) {
          return next;
        }
      }
      cases.set(place);
      casesAbove++;
      words = place + 1;
    }
    return band.size();
  }

  private Profile above() {
    for (int place = cases.nextSetBit(0); place >= 0; place = cases.nextSetBit(place + 1)) {
      profile.add(band.row(place));
    }
    cases.clear();
    return profile;
  }

  /** Whether the rows so far may be a few facts above the real table. */
  private boolean isPreamble() {
    return casesAbove <= MOST_PREAMBLE && above().width() <= 2 * above().valueColumns() + 1;
  }

  /** Where a new table starts among the rows of words above a row with values, or −1. */
  private int nextTable(int start, int values) {
    boolean apart = false;
    for (int place = start; place <= values; place++) {
      apart |= band.gapBefore(place);
      Row row = band.row(place);
      if (headings.isRepeatedIn(row)) {
        return apart && hasOwnTitle(start, place) ? titlesAbove(start, place) : -1;
      }
      if (place < values ? isHeading(row, values, apart) : isNumericHeading(place, apart)) {
        return titlesAbove(start, place);
      }
    }
    return -1;
  }

  /** Whether the same headings come under another title, and not just on a new page. */
  private boolean hasOwnTitle(int start, int place) {
    Set<String> titles = new HashSet<>();
    for (int title = 0; title < headingRows.body(); title++) {
      titles.add(Wording.key(band.row(title).text(0)));
    }
    if (place == start || titles.size() < 2) {
      return false;
    }
    String title = Wording.key(band.row(place - 1).text(0));
    return !titles.contains(title)
        && Letters.words(title).stream().noneMatch(w -> w.startsWith("cont") || w.equals("page"));
  }

  /** Takes the titles that stand right above headings along with them. */
  private int titlesAbove(int start, int heading) {
    int first = heading;
    while (first > start && !band.gapBefore(first)) {
      first--;
    }
    return band.gapBefore(first) ? first : heading;
  }

  private boolean isNumericHeading(int place, boolean apart) {
    Row row = band.row(place);
    boolean wider = isPreamble() && row.any(cell -> !above().isUsed(row.column(cell)));
    return (apart || wider)
        && row.content(0) == Content.TEXT
        && above().labelOf(row) != Label.FITS
        && IntStream.range(0, row.size())
            .noneMatch(
                cell ->
                    row.content(cell) == Content.TEXT
                        && SummaryLabel.of(row.text(cell)).isPresent())
        && (Identifiers.isHeading(row.text(0))
            || headings.sharedWith(row) > 0
            || row.all(c -> row.content(c) != Content.NUMBER || Identifiers.isYear(row.number(c))))
        && HeadingRows.isNumericHeading(band, place, true);
  }

  private boolean isHeading(Row row, int values, boolean apart) {
    Profile below = HeadingRows.sample(band, values);
    int covered = row.count(cell -> below.holdsValues(row.column(cell)));
    if (2 * covered <= below.valueColumns() || !isWorded(row, below)) {
      return false;
    }
    if (casesAbove == 0) {
      // Words so far: only a row that is set apart, and like none of them, ends them.
      return apart && below.rows() > 2;
    }
    boolean remarks =
        headings.areCapitalised()
            && row.all(
                c ->
                    !below.holdsValues(row.column(c))
                        || Character.isLowerCase(row.text(c).charAt(0)));
    boolean wider =
        headingRows.isEmpty()
            || row.any(
                c -> !above().isUsed(row.column(c)) && headings.partsOf(row.column(c)).isEmpty());
    if (isPreamble() && wider && !remarks && below.labelOf(row) != Label.FITS && row.size() > 1) {
      return true;
    }
    if (above().labelOf(row) == Label.FITS && below.labelOf(row) == Label.FITS) {
      return false;
    }
    Label label = above().labelOf(row);
    return headings.sharedWith(row) > 0
        || (covered > 1 && label == Label.ODD)
        || (!remarks && (apart || (covered > 1 && label == Label.NONE)));
  }

  /** Whether the words above the columns of values differ, and are neither marks nor a note. */
  static boolean isWorded(Row row, Profile below) {
    Set<String> distinct = new HashSet<>();
    for (int cell = 0; cell < row.size(); cell++) {
      if (below.holdsValues(row.column(cell))) {
        String text = row.text(cell);
        if (row.content(cell) == Content.MISSING
            || Wording.isMeasurement(text)
            || (row.size() == 1 && SummaryLabel.of(text).isPresent())) {
          return false;
        }
        distinct.add(Wording.key(text));
      }
    }
    return distinct.size() >= Math.min(2, below.valueColumns());
  }
}
