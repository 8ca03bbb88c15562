package org.midrank.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.midrank.cells.Area;
import org.midrank.cells.AreaView;
import org.midrank.cells.InputException;
import org.midrank.functions.layout.Views;
import org.midrank.tables.Source;

/**
 * Sources as arguments of a formula. Rows are left out by joining the references around them, which
 * the host keeps right when rows are inserted or deleted.
 */
public final class SourceTerms {
  private SourceTerms() {}

  /** A source without the rows that any of those read together with it leaves out. */
  static Term of(Source source, List<Source> together) {
    Term rows = kept(source, leftOut(together));
    // Functions refuse one cell as a sample.
    boolean single = rows.grid().rows() == 1 && rows.grid().columns() == 1;
    return single ? Term.call("SAMPLE.JOIN", rows, Term.OMITTED, Term.of("below")) : rows;
  }

  /** A row as a column; a column as it is. */
  static Term upright(Term cells) {
    return cells.grid().rows() > 1
        ? cells
        : new Term(Term.formula("TRANSPOSE", List.of(cells)), Views.upright(cells.grid()));
  }

  /** Columns side by side. Those that adjoin on a sheet become one reference. */
  public static Term beside(List<Term> columns) {
    List<Term> parts = new ArrayList<>();
    for (int start = 0, end = 1; start < columns.size(); start = end++) {
      while (end < columns.size() && adjoin(columns.get(end - 1), columns.get(end))) {
        end++;
      }
      parts.add(merged(columns.subList(start, end)));
    }
    return joined(parts, Term.of("beside"));
  }

  private static boolean adjoin(Term left, Term right) {
    return left.value() instanceof AreaView one
        && right.value() instanceof AreaView other
        && sheetOf(left).equals(sheetOf(right))
        && one.area().part(0, one.columns(), one.rows(), other.columns()).equals(other.area());
  }

  private static Term merged(List<Term> run) {
    Term first = run.get(0);
    return run.size() > 1
            && first.value() instanceof AreaView left
            && run.get(run.size() - 1).value() instanceof AreaView right
        ? new Term(
            sheetOf(first) + left.area().span(right.area()).absolute(),
            joined(run, Term.of("beside")).value())
        : first;
  }

  private static String sheetOf(Term reference) {
    return reference.formula().substring(0, reference.formula().lastIndexOf('!') + 1);
  }

  /** The left-out rows, counted from the top of each range. */
  private static SortedSet<Integer> leftOut(List<Source> sources) {
    SortedSet<Integer> rows = new TreeSet<>();
    for (Source source : sources) {
      source.leftOutRows().forEach(row -> rows.add(row - source.range().firstRow()));
    }
    return rows;
  }

  private static Term kept(Source source, SortedSet<Integer> leftOut) {
    int rows = source.range().rows();
    List<Integer> ends = new ArrayList<>(leftOut.headSet(rows));
    ends.add(rows);
    List<Term> parts = new ArrayList<>();
    int start = 0;
    for (int end : ends) {
      if (end > start) {
        Area range = source.range().part(start, 0, end - start, source.range().columns());
        parts.add(new Term(range.on(source.sheet()), new AreaView(range, source::at)));
      }
      start = end + 1;
    }
    if (parts.isEmpty()) {
      throw InputException.num("every row of " + source.range() + " is left out");
    }
    return joined(parts, Term.OMITTED);
  }

  /** Halving keeps the formula shallow: Excel nests 64 functions at most. */
  private static Term joined(List<Term> parts, Term direction) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : Term.call(
            "SAMPLE.JOIN",
            joined(parts.subList(0, half), direction),
            joined(parts.subList(half, parts.size()), direction),
            direction);
  }
}
