package org.midrank.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.midrank.cells.Area;
import org.midrank.cells.AreaView;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.tables.Source;

/**
 * Sources as arguments of a formula. Rows are left out by joining the references around them, which
 * the host keeps right when rows are inserted or deleted.
 */
public final class SourceTerms {
  private SourceTerms() {}

  /** One sample. */
  public static Term of(Source source) {
    return of(source, List.of(source));
  }

  /** A source without the rows that any of those read together with it leaves out. */
  public static Term of(Source source, List<Source> together) {
    Term rows = kept(source, leftOut(together));
    // Functions refuse one cell as a sample.
    boolean single = rows.grid().rows() == 1 && rows.grid().columns() == 1;
    return single ? Term.call("SAMPLE.JOIN", rows, Term.OMITTED, Term.of("below")) : rows;
  }

  /** The sources side by side; {@code matched} where a row is one subject. */
  static Term beside(List<Source> sources, boolean matched) {
    List<Term> parts = new ArrayList<>();
    for (int start = 0, end = 1; start < sources.size(); start = end++) {
      while (end < sources.size() && adjoin(sources.get(end - 1), sources.get(end))) {
        end++;
      }
      List<Source> run = sources.subList(start, end);
      parts.add(kept(merged(run), leftOut(matched ? sources : run)));
    }
    return joined(parts, Term.of("beside"));
  }

  /** Each column of the sources as a sample of its own. */
  public static List<Term> columns(List<Source> sources, boolean matched) {
    List<Term> columns = new ArrayList<>();
    for (Source source : sources) {
      int rows = source.range().rows();
      for (int index = 0; index < source.range().columns(); index++) {
        int column = index;
        Grid cells = Grid.of(rows, 1, (row, unused) -> source.cells().cell(row, column));
        Source one = new Source("", source.sheet(), source.range().part(0, column, rows, 1), cells);
        columns.add(of(one, matched ? sources : List.of(source)));
      }
    }
    return columns;
  }

  private static boolean adjoin(Source left, Source right) {
    return left.sheet().equals(right.sheet())
        && left.leftOutRows().equals(right.leftOutRows())
        && left.range().firstRow() == right.range().firstRow()
        && left.range().lastRow() == right.range().lastRow()
        && left.range().lastColumn() + 1 == right.range().firstColumn();
  }

  private static Source merged(List<Source> run) {
    Source first = run.get(0);
    List<Term> parts = run.stream().map(source -> new Term("", source.cells())).toList();
    Grid cells = joined(parts, Term.of("beside")).grid();
    return new Source(
        "", first.sheet(), first.range().part(0, 0, cells.rows(), cells.columns()), cells);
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
