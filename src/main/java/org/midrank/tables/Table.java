package org.midrank.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.midrank.cells.Area;
import org.midrank.tables.Column.Kind;

/** A table on a sheet: its columns, and which of its rows are not data. */
public final class Table {
  private final Band band;
  private final HeadingRows headingRows;
  private final Band body;
  private final Profile profile;
  private final Headings headings;
  private final List<Column> columns = new ArrayList<>();
  private final List<Remark> remarks = new ArrayList<>();

  /** Reads a band that ends with the table and has at least one row below the headings. */
  Table(Band band, HeadingRows headingRows, boolean endsInTotals) {
    this.band = band;
    this.headingRows = headingRows;
    this.headings = new Headings(band, headingRows);
    this.body = band.slice(headingRows.body(), band.size());
    Band data = endsInTotals ? body.slice(0, body.size() - 1) : body;
    this.profile = Profile.of(data, 0, data.size());
    ColumnKinds kinds = new ColumnKinds(data, profile);
    for (int column = band.firstColumn(); column <= band.lastColumn(); column++) {
      Kind kind = kinds.of(column, headings.nameOf(column).map(Headings.Part::text).orElse(""));
      columns.add(new Column(this, column, kind, headings));
    }
    for (Column column : columns) {
      if (column.kind() == Kind.IDS || column.kind() == Kind.DATES) {
        profile.markAsIds(column.index());
      }
    }
    remarks.addAll(RowSorter.sort(data, headings, profile));
    if (endsInTotals) {
      Area totals = body.rangeAt(body.size() - 1);
      remarks.add(new Remark(Remark.Kind.LEFT_OUT, totals, "the table's row of totals"));
    }
  }

  /** From its headings to its last row, with the totals and notes below it. */
  public Area range() {
    Area rows = body();
    return new Area(
        band.index(headingRows.first()), rows.firstColumn(), rows.lastRow(), rows.lastColumn());
  }

  /** The same without the headings. */
  public Area body() {
    return new Area(
        body.index(0), body.firstColumn(), body.index(body.size() - 1), body.lastColumn());
  }

  public boolean hasHeadings() {
    return !headingRows.isEmpty();
  }

  /** From left to right, empty ones too. */
  public List<Column> columns() {
    return List.copyOf(columns);
  }

  /** The one in that column of the sheet. */
  public Optional<Column> column(int index) {
    return index < band.firstColumn() || index > band.lastColumn()
        ? Optional.empty()
        : Optional.of(columns.get(index - band.firstColumn()));
  }

  /** On the rows and cells that are not plainly data, from the top down. */
  public List<Remark> remarks() {
    return List.copyOf(remarks);
  }

  public String sheet() {
    return cells().sheet().name();
  }

  CellIndex cells() {
    return band.cells();
  }

  /** The first row of a table right below it. */
  Optional<Integer> next() {
    return band.rowAfter();
  }

  int lastHeadingRow() {
    return band.index(headingRows.body() - 1);
  }

  Band rows() {
    return body;
  }

  /** The column that names the rows, or −1. */
  int keyColumn() {
    return profile.keyColumn();
  }

  /** This table and one to its right as one, if only an empty column sets them apart. */
  Optional<Table> joinedWith(Table right) {
    boolean aligned =
        right.body().firstRow() == body().firstRow()
            && right.band.firstColumn() - band.lastColumn() == 2
            && right.hasHeadings()
            && hasHeadings();
    if (!aligned
        || keyColumn() < 0
        || right.columns.get(0).kind() != Kind.NUMBERS
        || right.body().lastRow() > body().lastRow()) {
      return Optional.empty();
    }
    int top = Math.min(range().firstRow(), right.range().firstRow());
    Band both =
        Band.of(
            cells(), new Area(top, band.firstColumn(), body().lastRow(), right.band.lastColumn()));
    return Optional.of(
        new Table(both, new HeadingRows(0, both.placeFrom(body().firstRow())), false));
  }
}
