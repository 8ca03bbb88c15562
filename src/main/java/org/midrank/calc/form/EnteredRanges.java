package org.midrank.calc.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.midrank.cells.Area;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.tables.Selection;
import org.midrank.tables.Tables;

/** The ranges that have been entered. They outlast a change of arrangement. */
final class EnteredRanges {
  /** A range may leave this much room for data to come; each blank row slows the live sheet. */
  private static final int MOST_SPARE_ROWS = 2000;

  private static final int MOST_SPARE_COLUMNS = 50;

  private final OpenDocument book;
  private final List<String> values = new ArrayList<>();
  private String labels = "";

  /** Columns whose ends were found and not given, so that a row that may be a total is refused. */
  private final Map<String, Selection> found = new HashMap<>();

  EnteredRanges(OpenDocument book) {
    this.book = book;
  }

  void propose(Proposal proposal) {
    values.clear();
    proposal.values().forEach(column -> values.add(remember(column)));
    labels = proposal.labels().map(this::remember).orElse("");
  }

  private String remember(Selection column) {
    Area range = column.range();
    int top =
        Proposal.columnOf(column)
            .filter(own -> !column.heading().isEmpty())
            .filter(own -> own.table().body().firstRow() == range.firstRow())
            .map(own -> own.headingCell().firstRow())
            .orElse(range.firstRow());
    Area headed = new Area(top, range.firstColumn(), range.lastRow(), range.lastColumn());
    String text = new TypedRange(column.sheet(), headed).text(book);
    found.put(text, column);
    return text;
  }

  boolean isEmpty() {
    return labels.isBlank() && values.stream().allMatch(String::isBlank);
  }

  String text(Arrangement arrangement, FormField field) {
    if (arrangement.takesColumns()) {
      return values.stream().filter(text -> !text.isBlank()).collect(Collectors.joining("; "));
    }
    if (field == FormField.SECOND && arrangement == Arrangement.LABELLED) {
      return labels.isEmpty() ? value(1) : labels;
    }
    return value(field == FormField.FIRST ? 0 : 1);
  }

  private String value(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  void set(Arrangement arrangement, FormField field, String text) {
    TypedRange.split(text(arrangement, field)).forEach(found::remove);
    if (arrangement.takesColumns()) {
      values.clear();
      values.addAll(TypedRange.split(text));
    } else if (field == FormField.SECOND && arrangement == Arrangement.LABELLED) {
      // A space keeps an emptied field from falling back on the second column.
      labels = text.isEmpty() ? " " : text;
    } else {
      int index = field == FormField.FIRST ? 0 : 1;
      while (values.size() <= index) {
        values.add("");
      }
      values.set(index, text);
    }
  }

  /** The ranges in a field, as a request names them. */
  List<String> references(Arrangement arrangement, FormField field) {
    List<String> texts = TypedRange.split(text(arrangement, field));
    if (texts.size() > 1 && !arrangement.takesColumns()) {
      throw InputException.value("this field takes one range, and holds " + texts.size());
    }
    return texts.stream()
        .map(
            text ->
                found.containsKey(text)
                    ? found.get(text)
                    : select(book, TypedRange.read(text, book)))
        .map(this::reference)
        .toList();
  }

  /** The first answer in the first range. */
  String anyAnswer() {
    return Contents.distinct(
            Contents.kept(select(book, TypedRange.read(value(0), book)).answers()), 1)
        .stream()
        .map(Labels::text)
        .findFirst()
        .orElseThrow(
            () -> new FormProblem(FormField.FIRST, value(0) + " holds no answers to count"));
  }

  /** The data in a place, which is cut off at the end of the sheet's data if it runs far past. */
  static Selection select(OpenDocument book, TypedRange place) {
    Area range = place.range();
    Area used = book.used(place.sheet());
    Tables tables = book.tables(place.sheet());
    if (!tables.holdsAnything(range, false)) {
      throw InputException.value(
          (place.isWholeColumns() ? "column " + Area.columnName(range.firstColumn()) : range)
              + " on sheet "
              + Words.quote(place.sheet())
              + " is empty");
    }
    boolean tall = !place.isWholeColumns() && range.lastRow() > used.lastRow() + MOST_SPARE_ROWS;
    boolean wide = range.lastColumn() > used.lastColumn() + MOST_SPARE_COLUMNS;
    return tables.select(
        new Area(
            range.firstRow(),
            range.firstColumn(),
            tall ? used.lastRow() : range.lastRow(),
            wide ? used.lastColumn() : range.lastColumn()));
  }

  /** A column that was found goes by its heading, so that the planner finds its end again. */
  private String reference(Selection cells) {
    String range = cells.range().on(cells.sheet());
    return found.containsValue(cells)
            && book.tables(cells.sheet()).headed(cells.heading()).stream()
                .map(column -> column.select().range().firstRow())
                .toList()
                .equals(List.of(cells.range().firstRow()))
        ? range.substring(0, range.lastIndexOf('!') + 1) + "[" + cells.heading() + "]"
        : range;
  }
}
