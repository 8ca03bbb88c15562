package org.midrank.tables;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.midrank.tables.Profile.Label;

/** Tells notes and footnotes from cases whose values are missing or spoilt. */
final class Notes {
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "(?is)\\(?(?:(?:example|beispiel|exemple|ejemplo|esempio|voorbeeld)\\b|e\\.g\\.|z\\. ?b\\.).*");

  private static final Pattern ROW_COUNT = Pattern.compile("(?is)\\(?[0-9]+ (?:rows|records)\\b.*");
  private static final Pattern NUMBERED = Pattern.compile("(?s)[0-9]\\.? \\p{Lu}\\p{Ll}{2,}+ .+");

  private Notes() {}

  /** Whether the first row of a form only shows how to fill it in. */
  static boolean isExample(Band body) {
    return body.size() > 1
        && EXAMPLE.matcher(body.row(0).text(0)).matches()
        && IntStream.range(1, body.size())
            .noneMatch(place -> EXAMPLE.matcher(body.row(place).text(0)).matches());
  }

  /** Whether a row is (1), (2), (3), or 1, 2, 3 with the 1 in a column of names. */
  static boolean numbersTheColumns(Row row, Profile profile) {
    boolean amongNames = row.size() > 2 && !profile.holdsValues(row.column(0));
    return row.size() > 1
        && row.all(
            cell ->
                row.text(cell).equals("(" + (cell + 1) + ")")
                    || (amongNames && row.number(cell) == cell + 1));
  }

  /** Whether a row between the data is a note or a banner: one cell of prose, or a merged one. */
  static boolean isWithin(Row row, Profile profile) {
    if (row.size() != 1 || row.content(0) != Content.TEXT) {
      return false;
    }
    int column = row.column(0);
    boolean banner =
        row.cells().mergedAt(row.index(), column).filter(m -> m.columns() > 1).isPresent();
    return banner || (profile.holdsValues(column) && Wording.isProse(row.text(0)));
  }

  /**
   * Whether a row below the last case is a note.
   *
   * @param apart whether a blank row or a total lies between it and the data
   */
  static boolean isBelow(Row row, Profile profile, boolean apart) {
    if (row.content(0) == Content.TEXT
        && (row.text(0).endsWith(":") || row.text(0).endsWith("="))) {
      return profile.labelOf(row) != Label.FITS || apart;
    }
    boolean named = profile.labelOf(row) == Label.FITS && row.size() > 1;
    if (named || row.any(cell -> isEntry(row, cell, profile, apart))) {
      return false;
    }
    if (apart) {
      return row.any(cell -> row.content(cell) != Content.MISSING);
    }
    return row.size() == 1
        ? Wording.isProse(row.text(0)) || isNumberedNote(row, false) || isWithin(row, profile)
        : profile.labelOf(row) != Label.PLAIN && Wording.isProse(row.text(0));
  }

  /** Such as "9 records", or after a gap "1 Measured at discharge". */
  private static boolean isNumberedNote(Row row, boolean apart) {
    return row.size() == 1
        && (ROW_COUNT.matcher(row.text(0)).matches()
            || (apart && NUMBERED.matcher(row.text(0)).matches()));
  }

  /** Whether a cell holds what its column is for. A date that stands apart dates the table. */
  private static boolean isEntry(Row row, int cell, Profile profile, boolean apart) {
    int column = row.column(cell);
    Content content = row.content(cell);
    if (content.isValue()) {
      return profile.holdsValues(column)
          && !(apart && content == Content.DATE && !profile.holdsDates(column));
    }
    return profile.holdsValues(column)
        ? Wording.isMeasurement(row.text(cell)) && !isNumberedNote(row, apart)
        : profile.occurs(row.text(cell), column, 2);
  }
}
