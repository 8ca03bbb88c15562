package org.midrank.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.midrank.sheet.model.SheetBuilder;

/** Where a sheet's pages end. Each section stays on one page, unless that takes another page. */
final class PageBreaks {
  /** Of the printed part of US Letter; A4 holds more. */
  private static final double HEIGHT_TO_WIDTH = 1.345;

  /** Of a section, at the foot or the head of a page. */
  private static final int FEWEST_ROWS = 3;

  private final SheetBuilder sheet;
  private final double pageHeight;
  private final NavigableSet<Integer> sectionStarts = new TreeSet<>();
  private final Set<Integer> withCharts = new HashSet<>();

  PageBreaks(SheetBuilder sheet, double width) {
    this.sheet = sheet;
    this.pageHeight = width * HEIGHT_TO_WIDTH;
  }

  void startSection(int row) {
    sectionStarts.add(row);
  }

  /** Forbids a break in the latest section. */
  void keepWhole() {
    withCharts.add(sectionStarts.last());
  }

  /** How many pages the first rows fill. */
  double pages(int rows) {
    return height(0, rows) / pageHeight;
  }

  /** Those of the first rows that start a page. */
  List<Integer> within(int rows) {
    List<Integer> whole = breaks(rows, true);
    List<Integer> tight = breaks(rows, false);
    return whole.size() <= tight.size() ? whole : tight;
  }

  private List<Integer> breaks(int rows, boolean wholeSections) {
    List<Integer> breaks = new ArrayList<>();
    double used = 0;
    for (int row = 0; row < rows; ) {
      int end = row + 1;
      Integer next = sectionStarts.higher(row);
      int sectionEnd = next == null ? rows : Math.min(rows, next - 1);
      if (sectionStarts.contains(row)) {
        boolean whole =
            withCharts.contains(row) || (wholeSections && height(row, sectionEnd) <= pageHeight);
        end = whole || sectionEnd - row < 2 * FEWEST_ROWS ? sectionEnd : row + FEWEST_ROWS;
      } else if (sectionEnd - row == FEWEST_ROWS) {
        end = sectionEnd;
      }
      double needed = height(row, end);
      if (used > 0 && used + needed > pageHeight && needed > Canvas.GAP) {
        breaks.add(row);
        used = 0;
      }
      used += needed;
      row = Math.max(end, row + 1);
    }
    return breaks;
  }

  private double height(int from, int to) {
    double height = 0;
    for (int row = from; row < to; row++) {
      height += sheet.height(row);
    }
    return height;
  }
}
