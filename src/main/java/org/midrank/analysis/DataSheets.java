package org.midrank.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.midrank.cells.Book;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Place;
import org.midrank.cells.Words;
import org.midrank.tables.Tables;

/** The sheets of a workbook that may hold data, with their tables, found when first asked for. */
public final class DataSheets {
  private final Book book;
  private final Optional<Plan> plan;
  private final List<String> sheets;
  private final Map<String, Tables> tables = new HashMap<>();

  public DataSheets(Book book) {
    this.book = book;
    List<String> all = book.sheetNames();
    Optional<String> planSheet = named(Plan.SHEET, all);
    plan = planSheet.map(book::cells).flatMap(Plan::read);
    sheets =
        all.stream().filter(sheet -> plan.isEmpty() || !sheet.equals(planSheet.get())).toList();
  }

  private DataSheets(DataSheets other) {
    book = other.book;
    plan = other.plan;
    sheets = other.sheets;
    tables.putAll(other.tables);
  }

  /** The same, with other tables for some sheets. */
  DataSheets with(Map<String, Tables> changed) {
    DataSheets copy = new DataSheets(this);
    copy.tables.putAll(changed);
    return copy;
  }

  public Book book() {
    return book;
  }

  /** What its Analyses sheet asks for. */
  public Optional<Plan> plan() {
    return plan;
  }

  public Tables tables(String sheet) {
    return tables.computeIfAbsent(sheet, name -> Tables.of(book.cells(name)));
  }

  /** The sheet of that name, or all of them for empty text. */
  List<String> within(String name) {
    return name.isEmpty() ? sheets : List.of(find(name).orElseThrow(() -> noSheet(name)));
  }

  private Optional<String> find(String name) {
    return sheets.contains(name) ? Optional.of(name) : named(name, sheets);
  }

  private static Optional<String> named(String name, List<String> among) {
    String key = Labels.key(Cell.of(name));
    return among.stream().filter(sheet -> Labels.key(Cell.of(sheet)).equals(key)).findFirst();
  }

  private InputException noSheet(String name) {
    return InputException.value(
        "there is no sheet " + Words.quote(name) + " with data; choose from " + namesOf(sheets));
  }

  static String namesOf(List<String> sheets) {
    return Words.list(sheets.stream().limit(20).map(Words::quote).toList(), "and");
  }

  /**
   * The cells of a range or a defined name. One cell is none, since Q1 is more likely a heading.
   */
  Optional<Place> range(String text, String sheet) {
    return book.range(text, sheet).filter(found -> found.range().size() > 1);
  }
}
