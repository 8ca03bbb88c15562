package org.midrank.calc.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.midrank.analysis.Naming;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.tables.Column;
import org.midrank.tables.Table;

/**
 * The columns that the lists offer: those of a table, or of the selected cells.
 *
 * @param title what it is called among the tables
 */
record ColumnList(String sheet, String title, List<Candidate> candidates) {
  static ColumnList of(OpenDocument book, Table table) {
    return titled(
        table.sheet(),
        new TypedRange(table.sheet(), table.range()).text(book),
        table.columns().stream()
            .filter(Column::holdsData)
            .map(column -> Candidate.of(book, column))
            .toList());
  }

  static ColumnList titled(String sheet, String place, List<Candidate> candidates) {
    String names = candidates.stream().map(Candidate::name).collect(Collectors.joining(", "));
    return new ColumnList(sheet, Naming.cut(place + ": " + names, 60), candidates);
  }

  /** A cross table by its rows: the headings of the counts, and then a row for each label. */
  static ColumnList byRows(OpenDocument book, Candidate labels, List<Candidate> counts) {
    String sheet = labels.selection().sheet();
    Area rows = labels.selection().range();
    int first = counts.get(0).selection().range().firstColumn();
    int last = counts.get(counts.size() - 1).selection().range().firstColumn();
    int top = counts.get(0).column().orElseThrow().headingCell().firstRow();
    List<Candidate> candidates = new ArrayList<>();
    candidates.add(Candidate.ofRow(book, sheet, new Area(top, first, top, last), "The headings"));
    List<Cell> names = labels.cells(true);
    for (int i = 0; i < names.size(); i++) {
      int row = rows.firstRow() + i;
      String name = Labels.text(names.get(i));
      if (!name.isEmpty() && row > top) {
        candidates.add(Candidate.ofRow(book, sheet, new Area(row, first, row, last), name));
      }
    }
    return titled(sheet, "By rows", candidates);
  }

  /** The one that a request's text names. */
  Optional<Candidate> named(String text) {
    return candidates.stream()
        .filter(
            one ->
                one.reference().equals(text)
                    || one.heading().equalsIgnoreCase(text.replaceAll("^\\[(.*)\\]$", "$1")))
        .findFirst();
  }

  Item item() {
    return new Item(sheet + "!" + title, title);
  }
}
