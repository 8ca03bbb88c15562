package org.midrank.functions.layout;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Ditto;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;

/** The steps that leave out rows or cells. */
public final class Filters {

  private Filters() {}

  /** The values, blank where the cell beside them fails. */
  public static Grid where(Grid values, Grid column, Criterion criterion) {
    boolean flat = values.rows() == 1;
    Grid tested = Views.column("column", column, flat ? values.columns() : values.rows());
    BitSet kept = new BitSet();
    IntStream.of(meeting(tested, List.of(criterion))).forEach(kept::set);
    return Views.over(
        values,
        (row, across) -> kept.get(flat ? across : row) ? values.cell(row, across) : Cell.empty());
  }

  /** The rows in which each cell meets the criterion of its column. */
  public static int[] meeting(Grid columns, List<Criterion> criteria) {
    IntStream.Builder kept = IntStream.builder();
    for (int row = 0; row < columns.rows(); row++) {
      int met = 0;
      while (met < criteria.size()
          && criteria.get(met).test(Views.sound("column", columns, row, met))) {
        met++;
      }
      if (met == criteria.size()) {
        kept.add(row);
      }
    }
    return kept.build().toArray();
  }

  /** The rows that meet every criterion, closed up. */
  public static Grid filter(Grid values, Grid columns, List<Criterion> criteria) {
    if (columns.rows() != values.rows() || columns.columns() != criteria.size()) {
      throw InputException.value(
          "columns must match values row for row, and have one criterion each");
    }
    int[] rows = meeting(columns, criteria);
    if (rows.length == 0) {
      throw InputException.num("no row meets the criteria");
    }
    return new PickedRows(values, rows);
  }

  /** Which cells are one of some labels or numbers. */
  public static Predicate<Cell> anyOf(List<Cell> marks) {
    List<Criterion> criteria =
        marks.stream()
            .map(Labels::text)
            .filter(mark -> !mark.isEmpty())
            .map(mark -> new Criterion(Cell.of("=" + Criterion.literal(mark))))
            .toList();
    return cell ->
        !(cell instanceof Cell.Failure)
            && criteria.stream()
                .anyMatch(
                    criterion ->
                        criterion.test(cell)
                            || Criterion.number(cell).stream()
                                .anyMatch(number -> criterion.test(Cell.of(number))));
  }

  /** The values, with NA in place of each mark. */
  public static Grid omit(Grid values, List<Cell> marks) {
    Predicate<Cell> missing = anyOf(marks);
    Cell none = Cell.of("NA");
    return Views.over(
        values,
        (row, column) -> missing.test(values.cell(row, column)) ? none : values.cell(row, column));
  }

  /** A column of labels, in which a blank or a ditto mark stands for the label above. */
  public static Grid fill(Grid labels) {
    Grid column = Views.column("labels", labels, Views.upright(labels).rows());
    int[] rows = new int[column.rows()];
    for (int row = 1; row < rows.length; row++) {
      Cell cell = column.cell(row, 0);
      rows[row] = cell.equals(Cell.empty()) || Ditto.is(cell) ? rows[row - 1] : row;
    }
    return new PickedRows(column, rows);
  }
}
