package org.midrank.coursework.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Place;
import org.midrank.coursework.exercise.Numbers;
import org.midrank.coursework.exercise.Solution;
import org.midrank.coursework.exercise.WorkShown;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.Origin;
import org.midrank.files.xlsx.draw.SheetDrawer;
import org.midrank.functions.report.Report;
import org.midrank.sheet.NumberFormats;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.SheetBuilder;
import org.midrank.sheet.model.SheetModel;
import org.midrank.sheet.model.Style;

/** A sheet of plain values, filled from the top down, with the names that it defines. */
final class Leaf {
  static final Style TEXT = Look.BODY.style();
  static final Style FIGURE = TEXT.aligned(Style.Align.CENTRE);
  static final Style TEXT_HEADING = Look.COLUMN_HEADING.style();
  static final Style FIGURE_HEADING = TEXT_HEADING.aligned(Style.Align.CENTRE);

  private static final double WIDEST_UPRIGHT = 720;

  /** A sheet of so many rows can still be read when it is shrunk to one page. */
  private static final int MOST_ROWS_OF_A_PAGE = 70;

  private final String name;
  private final List<Double> widths;
  private final SheetBuilder sheet;
  private final Map<String, Area> names = new LinkedHashMap<>();
  private Optional<Integer> headingRow = Optional.empty();
  private int nextRow;
  private int printedColumns;

  /** Starts a sheet whose columns have those widths, in points. */
  Leaf(String name, List<Double> widths) {
    this.name = name;
    this.widths = widths;
    this.printedColumns = widths.size();
    this.sheet = new SheetBuilder(name, widths);
  }

  /** A computed number shows four digits or so, and keeps them all. */
  static Style figure(Cell value) {
    return FIGURE.formatted(
        value instanceof Cell.Numeric
            ? NumberFormats.of(Report.Format.MEASURE, value, false)
            : Style.GENERAL);
  }

  /** The first row below all that has been put. */
  int nextRow() {
    return nextRow;
  }

  /** Adds text across the sheet; for empty text, nothing. */
  Leaf line(String text, Look look) {
    if (!text.isEmpty()) {
      put(Area.sized(nextRow, 0, 1, widths.size()), text, look.style());
    }
    return this;
  }

  Leaf gap() {
    nextRow++;
    return this;
  }

  Leaf section(String title) {
    return gap().line(title, Look.SECTION);
  }

  /** Adds the headings of a table that may run over several pages. */
  void headings(List<String> headings, IntFunction<Style> styles) {
    int row = nextRow;
    headingRow = Optional.of(row);
    for (int column = 0; column < headings.size(); column++) {
      put(
          Area.cell(row, column),
          headings.get(column),
          TEXT_HEADING.aligned(styles.apply(column).align()));
    }
  }

  /** Adds a row of a table. */
  void row(List<Cell> cells, IntFunction<Style> styles) {
    int row = nextRow;
    for (int column = 0; column < cells.size(); column++) {
      put(Area.cell(row, column), cells.get(column), styles.apply(column));
    }
  }

  /** Puts numbered rows of columns under their headings, and gives the range of each column. */
  List<Area> columns(int top, int headingRows, List<WorkShown.Listed> columns) {
    int rows = columns.stream().mapToInt(column -> column.values().size()).max().orElse(0);
    put(Area.sized(top, 0, headingRows, 1), "", FIGURE_HEADING);
    for (int row = 0; row < rows; row++) {
      put(
          Area.cell(top + headingRows + row, 0),
          Cell.of(row + 1),
          Look.NOTE.style().aligned(Style.Align.CENTRE));
    }
    List<Area> ranges = new ArrayList<>();
    for (WorkShown.Listed column : columns) {
      Area range = Area.sized(top + headingRows, ranges.size() + 1, column.values().size(), 1);
      put(range.part(-headingRows, 0, headingRows, 1), column.heading(), FIGURE_HEADING);
      for (int row = 0; row < range.rows(); row++) {
        double value = column.values().get(row);
        put(range.part(row, 0, 1, 1), Double.isNaN(value) ? Cell.of("–") : Cell.of(value), FIGURE);
      }
      ranges.add(range);
    }
    return ranges;
  }

  /** A student's data, under the names of the samples. */
  static List<WorkShown.Listed> data(Solution solution) {
    return IntStream.range(0, solution.data().size())
        .mapToObj(
            i ->
                new WorkShown.Listed(
                    solution.terms().names().get(i),
                    Arrays.stream(Numbers.of(solution.data().get(i))).boxed().toList()))
        .toList();
  }

  /**
   * Puts text over as many rows as it needs, so that they keep their height for a table beside it.
   */
  Area flow(int row, int column, int columns, String text, Look look) {
    SheetBuilder trial = new SheetBuilder(name, widths);
    trial.fit(Area.sized(0, column, 1, columns), text, look, 0);
    Area place =
        Area.sized(
            row, column, (int) Math.ceil(trial.height(0) / SheetBuilder.ROW_HEIGHT), columns);
    put(place, text, look.style());
    return place;
  }

  void put(Area place, String text, Style style) {
    put(place, Cell.of(text), style);
  }

  void put(Area place, Cell value, Style style) {
    sheet.put(place, value, "", style);
    nextRow = Math.max(nextRow, place.lastRow() + 1);
  }

  void menu(Area cell, List<String> options) {
    sheet.menu(cell, options);
  }

  /** Gives a range a name that holds in the whole workbook. */
  void define(String called, Area range) {
    names.put(called, range);
  }

  /** Leaves the later columns off the printed page. */
  void printOnly(int columns) {
    printedColumns = columns;
  }

  private SheetModel model() {
    boolean landscape =
        widths.stream().limit(printedColumns).mapToDouble(Double::doubleValue).sum()
            > WIDEST_UPRIGHT;
    SheetModel.Page page =
        new SheetModel.Page(
            Area.sized(0, 0, nextRow, printedColumns), landscape, List.of(), headingRow);
    return sheet.build(nextRow <= MOST_ROWS_OF_A_PAGE ? page.onOnePage() : page);
  }

  /** Whether Midrank wrote a file under its present name, and with a sheet of that name. */
  static boolean isOutput(Path file, String sheet) {
    try (Workbook workbook = Workbook.open(file)) {
      return workbook.sheet(sheet).isPresent() && Origin.of(file) == Origin.OUTPUT;
    } catch (WorkbookException unreadable) {
      return false;
    }
  }

  /** Writes the sheets as a new workbook. */
  static void save(Path file, Origin origin, Leaf... leaves) throws WorkbookException {
    try (Workbook empty = Workbook.empty()) {
      Draft draft = new Draft(empty);
      SheetDrawer drawer = new SheetDrawer(draft.styles());
      for (Leaf leaf : leaves) {
        draft.addSheet(drawer.draw(leaf.model()));
        leaf.names.forEach(
            (called, range) -> draft.defineName(called, new Place(leaf.name, range)));
      }
      draft.save(file, origin);
    }
  }
}
