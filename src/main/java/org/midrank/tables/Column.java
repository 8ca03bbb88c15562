package org.midrank.tables;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;

/** One column of a {@link Table}. */
public final class Column {
  /** What a column holds. */
  public enum Kind {
    /** Measurements, with percentages, money and durations. */
    NUMBERS,
    /** Row numbers, or numbers that name the cases. */
    IDS,
    /** Dates or years. */
    DATES,
    BOOLEANS,
    /** Words: names, groups or answers. */
    LABELS,
    EMPTY
  }

  /** How well a name fits a heading, the best first. */
  enum Match {
    WHOLE,
    /** One row of a heading that takes several. */
    PART,
    /** Apart from a unit or a footnote mark, or as its first line. */
    LOOSE,
    NONE
  }

  private static final int LONG_HEADING = 20;

  private final Table table;
  private final int index;
  private final Kind kind;
  private final List<Headings.Part> parts;
  private final Optional<Headings.Part> name;

  Column(Table table, int index, Kind kind, Headings headings) {
    this.table = table;
    this.index = index;
    this.kind = kind;
    this.parts = headings.partsOf(index);
    this.name = headings.nameOf(index);
  }

  public Table table() {
    return table;
  }

  /** Its column in the sheet. */
  public int index() {
    return index;
  }

  public Kind kind() {
    return kind;
  }

  /** Empty text where it has none. */
  public String heading() {
    return name.map(Headings.Part::text).orElse("");
  }

  /** Its heading, or else such as {@code column C}. */
  public String name() {
    return name.map(Headings.Part::text).orElse("column " + Area.columnName(index));
  }

  /** Whether anything in it is data, as opposed to totals and notes. */
  public boolean holdsData() {
    return hasCells(1);
  }

  /** Whether it has enough values to be a sample, and not just a figure or two beside a table. */
  public boolean isSample() {
    return hasCells(name.isPresent() ? 2 : 3);
  }

  private boolean hasCells(int count) {
    BitSet rows = select().rows();
    int found = 0;
    for (int row = rows.nextSetBit(0); row >= 0 && found < count; row = rows.nextSetBit(row + 1)) {
      Content content = table.cells().content(row, index);
      found += (kind == Kind.LABELS ? content != Content.BLANK : content.isValue()) ? 1 : 0;
    }
    return found == count;
  }

  boolean namesRows() {
    return index == table.keyColumn();
  }

  /** The cell of its heading, or else its first cell. */
  public Area headingCell() {
    return Area.cell(
        name.map(part -> part.cell().firstRow()).orElse(table.body().firstRow()), index);
  }

  /** Its data, without what sums them up or follows them. */
  public Selection select() {
    return Selection.of(this);
  }

  Match match(String key) {
    List<String> keys = parts.stream().map(part -> Wording.key(part.text())).toList();
    if (key.isEmpty() || keys.isEmpty()) {
      return Match.NONE;
    }
    for (int first = 0; first + 1 < keys.size(); first++) {
      for (int end = first + 2; end <= keys.size(); end++) {
        if (String.join(" ", keys.subList(first, end)).equals(key)) {
          return Match.WHOLE;
        }
      }
    }
    if (keys.contains(key)) {
      return Wording.key(heading()).equals(key) ? Match.WHOLE : Match.PART;
    }
    return keys.stream().map(Wording::withoutUnit).anyMatch(key::equals) || firstLine().equals(key)
        ? Match.LOOSE
        : Match.NONE;
  }

  private String firstLine() {
    Area cell = headingCell();
    return table.cells().sheet().cell(cell.firstRow(), cell.firstColumn()) instanceof Cell.Text text
        ? Wording.key(text.value().strip().lines().findFirst().orElse(""))
        : "";
  }

  /**
   * Whether its heading is long, and begins with these whole words or as a message cut it short, or
   * ends in them as the item of a survey's grid: {@code How is it? - Price}, {@code How is it?
   * [Price]}.
   */
  boolean beginsWith(String key) {
    String own = Wording.key(heading());
    String start = key.replaceFirst(" ?(…|\\.\\.\\.)$", "");
    return own.length() > LONG_HEADING
        && !start.isEmpty()
        && (own.startsWith(start)
            ? start.length() < key.length()
                || start.length() > LONG_HEADING
                || !Character.isLetterOrDigit(own.charAt(start.length()))
            : own.endsWith(" - " + key) || own.endsWith("[" + key + "]"));
  }
}
