package org.midrank.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.midrank.analysis.Analysis;
import org.midrank.analysis.Design;
import org.midrank.analysis.SourceTerms;
import org.midrank.analysis.Term;
import org.midrank.cells.Area;
import org.midrank.cells.AreaView;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Place;
import org.midrank.cells.Reference;
import org.midrank.cells.SheetCells;
import org.midrank.functions.input.RowsBeneath;
import org.midrank.tables.Source;

/**
 * Lets a live sheet take in the rows that are typed beneath its data. One {@code SAMPLE.BENEATH}
 * counts them, and every reference to the data is lengthened by that count, whatever the layout.
 */
final class Growth {
  /** The rows beneath the data that are watched. Calc passes every cell of a whole column. */
  static final int ROOM = 1000;

  /** A text, or a reference as {@link Area#on} writes it. */
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*+\"|'((?:[^']++|'')++)'!(\\$[A-Z]+\\$\\d+(?::\\$[A-Z]+\\$\\d+)?)");

  /** Rows of a table whose columns grow together; {@code area} is as wide as the table. */
  private record Block(String sheet, Area area) {
    boolean holds(Place place) {
      Area range = place.range();
      return place.sheet().equals(sheet)
          && range.firstRow() == area.firstRow()
          && range.lastRow() == area.lastRow()
          && area.span(range).equals(area);
    }
  }

  private final Canvas canvas;

  /** The cell with the present height of each block that grows. */
  private final Map<Block, Term> heights = new LinkedHashMap<>();

  private final List<String> added = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  /** Call before the canvas has any formula that reads the data. */
  Growth(Canvas canvas, Analysis analysis) {
    this.canvas = canvas;
    if (!canvas.isLive()) {
      return;
    }
    List<Place> read = references(analysis.call().reportFormula());
    Map<Block, List<Source>> blocks = new LinkedHashMap<>();
    List<Place> watched = new ArrayList<>();
    for (Source source : analysis.reading().sources()) {
      Area table = source.home().map(Source.Home::table).orElse(source.range());
      Area cases = cases(source, read);
      Area wide = table.span(cases);
      Area area =
          new Area(cases.firstRow(), wide.firstColumn(), cases.lastRow(), wide.lastColumn());
      blocks.computeIfAbsent(new Block(source.sheet(), area), b -> new ArrayList<>()).add(source);
      watched.add(new Place(source.sheet(), withRoom(area)));
    }
    canvas.watch(watched.stream().distinct().toList());
    boolean grows =
        (blocks.size() == 1 || hasSeparateColumns(analysis.design()))
            && blocks.keySet().stream().allMatch(block -> block.area.rows() > 1)
            && read.stream()
                .allMatch(place -> blocks.keySet().stream().anyMatch(b -> b.holds(place)));
    blocks.forEach((block, sources) -> watch(block, sources, grows));
    if (heights.size() < blocks.size()) {
      heights.clear();
      added.forEach(taken -> leftOut.add(taken + ">0"));
    }
    canvas.rewriteWith(this::lengthened);
  }

  boolean takesRows() {
    return !heights.isEmpty();
  }

  /** The text where rows have been added and are not taken in; else empty text. */
  Term ifLeftOut(String text) {
    String formula = "IF(IFERROR(OR(%s),TRUE),%s,\"\")";
    return leftOut.isEmpty()
        ? Term.OMITTED
        : new Term(
            formula.formatted(String.join(",", leftOut), Term.of(text).formula()), Cell.empty());
  }

  /** The words with the number of rows that were taken in; empty text where there are none. */
  Term ifAdded(String before, String after) {
    String count = "MAX(" + String.join(",", added) + ")";
    return takesRows()
        ? new Term(
            "IF(IFERROR(%1$s,0)>0,%2$s&%1$s&%3$s,\"\")"
                .formatted(count, Term.of(before).formula(), Term.of(after).formula()),
            Cell.empty())
        : Term.OMITTED;
  }

  /** Columns that are not read row by row may grow each at its own pace. */
  private static boolean hasSeparateColumns(Design design) {
    return design.shape().isIndependent()
        && !design.shape().countsOutcomes()
        && design.measure().isEmpty();
  }

  /** A source without the rows that are left out at its foot. */
  private static Area cases(Source source, List<Place> read) {
    Area range = source.range();
    int last =
        read.stream()
            .filter(place -> place.sheet().equals(source.sheet()))
            .flatMap(place -> place.range().intersection(range).stream())
            .mapToInt(Area::lastRow)
            .max()
            .orElse(range.lastRow());
    return range.part(0, 0, last - range.firstRow() + 1, range.columns());
  }

  private void watch(Block block, List<Source> sources, boolean grows) {
    Optional<SheetCells> home = sources.get(0).home().map(Source.Home::sheet);
    Area room = withRoom(block.area);
    if (home.isEmpty() || room.equals(block.area)) {
      return;
    }
    SheetCells sheet = home.get();
    List<Term> columns = new ArrayList<>();
    for (Source source : sources) {
      Area range = source.range();
      Area column = Area.sized(room.firstRow(), range.firstColumn(), room.rows(), range.columns());
      columns.add(new Term(column.on(block.sheet), new AreaView(column, sheet::cell)));
    }
    String known = "ROWS(" + block.area.on(block.sheet) + ")";
    String tail =
        "INDEX(%1$s,%2$s,1):INDEX(%1$s,ROWS(%1$s),COLUMNS(%1$s))"
            .formatted(room.on(block.sheet), known);
    Area beneath =
        new Area(block.area.lastRow(), room.firstColumn(), room.lastRow(), room.lastColumn());
    Term rows = new Term("IFERROR(" + tail + "&\"\",\"#\")", new AreaView(beneath, sheet::cell));
    Term formulas =
        new Term(
            "_xlfn.ISFORMULA(" + tail + ")",
            new AreaView(beneath, (row, column) -> Cell.of(isFormula(sheet, row, column) ? 1 : 0)));
    try {
      Term values = SourceTerms.beside(columns);
      // What is there already is not the table's, however much it looks so.
      int end = new RowsBeneath(values.grid(), rows.grid(), formulas.grid()).firstLikeACase();
      Area above = block.area.part(0, 0, block.area.rows() + end, block.area.columns());
      Term fence =
          grows
              ? new Term("ROWS(" + above.on(block.sheet) + ")-" + known, Cell.of(end))
              : Term.of(1);
      HiddenTable counts =
          canvas.hideColumn(Term.call("SAMPLE.BENEATH", values, rows, formulas, fence));
      for (Term left : List.of(counts.at(1, 0), counts.at(2, 0))) {
        leftOut.add(left.formula() + ">" + Term.of(left.number()).formula());
      }
      if (grows) {
        String taken = counts.at(0, 0).formula();
        added.add(taken);
        heights.put(
            block,
            canvas.pin(new Term(known + "+IFERROR(" + taken + ",0)", Cell.of(block.area.rows()))));
      }
    } catch (InputException e) {
      // Calc gives a function no range with an error value, so these rows cannot be watched.
    }
  }

  private static boolean isFormula(SheetCells sheet, int row, int column) {
    return !sheet.cell(row, column).equals(Cell.empty()) && !sheet.formula(row, column).isEmpty();
  }

  private String lengthened(String formula) {
    return heights.isEmpty()
        ? formula
        : TOKEN
            .matcher(formula)
            .replaceAll(
                token ->
                    Matcher.quoteReplacement(
                        place(token).flatMap(this::lengthened).orElse(token.group())));
  }

  /** Both ends are found by INDEX, since a reference to one cell breaks when its row is deleted. */
  private Optional<String> lengthened(Place place) {
    String room = withRoom(place.range()).on(place.sheet());
    String width = place.range().columns() == 1 ? "1" : "COLUMNS(" + room + ")";
    return heights.entrySet().stream()
        .filter(block -> block.getKey().holds(place))
        .findFirst()
        .map(
            block ->
                "INDEX(%1$s,1,1):INDEX(%1$s,%2$s,%3$s)"
                    .formatted(room, block.getValue().formula(), width));
  }

  private static Area withRoom(Area range) {
    int last = Math.min(range.lastRow() + ROOM + 1, Grid.SHEET_ROWS - 1);
    return new Area(range.firstRow(), range.firstColumn(), last, range.lastColumn());
  }

  private static List<Place> references(String formula) {
    return TOKEN.matcher(formula).results().flatMap(token -> place(token).stream()).toList();
  }

  private static Optional<Place> place(MatchResult token) {
    return token.group(1) == null
        ? Optional.empty()
        : Reference.parseArea(token.group(2))
            .map(range -> new Place(token.group(1).replace("''", "'"), range));
  }
}
