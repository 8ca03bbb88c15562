package org.midrank.tables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.midrank.cells.Area;

/** The text of a table's headings, which may take several rows and span several columns. */
final class Headings {
  /** What one row says of a column, and the cell that says it. */
  record Part(String text, Area cell) {}

  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final int LAST_DAY = 2_958_465;

  /** How Qualtrics begins its third row of headings, which is for programs. */
  private static final String IMPORT_ID = "{\"ImportId\"";

  private final Band band;
  private final HeadingRows rows;
  private final boolean endInValues;
  private final Map<Integer, List<Part>> parts = new HashMap<>();
  private final Map<Integer, Set<String>> keys = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();

  Headings(Band band, HeadingRows rows) {
    this.band = band;
    this.rows = rows;
    endInValues = !rows.isEmpty() && band.row(rows.body() - 1).hasValues();
    for (int place = rows.first(); place < rows.body(); place++) {
      if (!isTitle(place)) {
        read(place);
      }
    }
    parts.forEach(
        (column, found) ->
            keys.put(column, Set.copyOf(found.stream().map(p -> Wording.key(p.text())).toList())));
    keys.values().forEach(own -> own.forEach(key -> uses.merge(key, 1, Integer::sum)));
  }

  /** A lone cell at the left of an upper row. */
  private boolean isTitle(int place) {
    Row row = band.row(place);
    return place + 1 < rows.body()
        && row.size() == 1
        && row.column(0) == band.firstColumn()
        && band.row(place + 1).size() > 1
        && band.row(place + 1).column(0) == row.column(0);
  }

  private void read(int place) {
    Row row = band.row(place);
    for (int cell = 0; cell < row.size(); cell++) {
      int column = row.column(cell);
      Part part = new Part(text(row, cell), Area.cell(row.index(), column));
      int limit = cell + 1 < row.size() ? row.column(cell + 1) - 1 : band.lastColumn();
      int last =
          band.cells()
              .mergedAt(row.index(), column)
              .map(Area::lastColumn)
              .orElseGet(() -> spansUnmerged(place) ? limit : column);
      for (int under = column; under <= Math.min(last, limit) && !part.text().isEmpty(); under++) {
        parts.computeIfAbsent(under, c -> new ArrayList<>()).add(part);
      }
    }
  }

  /** An upper heading reaches to the right where the row below says the same thing twice. */
  private boolean spansUnmerged(int place) {
    if (place + 1 >= rows.body() || band.row(place).size() >= band.row(place + 1).size()) {
      return false;
    }
    Row below = band.row(place + 1);
    String last = below.text(below.size() - 1);
    return below.count(cell -> below.text(cell).equalsIgnoreCase(last)) > 1;
  }

  private static String text(Row row, int cell) {
    double serial = row.content(cell) == Content.DATE ? row.number(cell) : Double.NaN;
    return serial > 0 && serial <= LAST_DAY
        ? DAY_ZERO.plusDays((long) serial).toString()
        : Wording.tidy(row.text(cell));
  }

  /** From the top down. */
  List<Part> partsOf(int column) {
    return parts.getOrDefault(column, List.of());
  }

  /** What to call a column: the part that tells it from the others, else all its parts. */
  Optional<Part> nameOf(int column) {
    List<Part> own = partsOf(column);
    for (int i = own.size() - 1; i >= 0; i--) {
      String text = own.get(i).text();
      boolean unit =
          i > 0
              && (Wording.isUnit(text)
                  || text.startsWith(IMPORT_ID)
                  || (Character.isLowerCase(text.charAt(0))
                      && Character.isUpperCase(own.get(i - 1).text().charAt(0))));
      if (!unit && uses.getOrDefault(Wording.key(text), 0) == 1) {
        return Optional.of(own.get(i));
      }
    }
    String all = own.stream().map(Part::text).collect(Collectors.joining(" "));
    return own.isEmpty()
        ? Optional.empty()
        : Optional.of(new Part(all, own.get(own.size() - 1).cell()));
  }

  /** How many of a row's cells say what the heading above them says. */
  int sharedWith(Row row) {
    return row.count(cell -> says(row, cell));
  }

  /** Whether a row repeats headings, as at the top of a printed page. */
  boolean isRepeatedIn(Row row) {
    // This spares nearly all rows of data the cost of comparing their text.
    boolean numeric = row.hasValues();
    if (numeric && !endInValues) {
      return false;
    }
    // Under the headings 1 and 2, the values 1 and 2 are data.
    boolean telling =
        !numeric
            || row.any(c -> row.content(c) != Content.NUMBER || Identifiers.isYear(row.number(c)));
    return telling && (row.size() > 1 || keys.size() == 1) && row.all(cell -> says(row, cell));
  }

  private boolean says(Row row, int cell) {
    return keys.getOrDefault(row.column(cell), Set.of()).contains(Wording.key(text(row, cell)));
  }

  boolean areCapitalised() {
    return parts.values().stream().anyMatch(p -> Character.isUpperCase(p.get(0).text().charAt(0)));
  }
}
