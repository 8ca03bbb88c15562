package org.midrank.analysis;

import java.util.List;
import java.util.Optional;
import org.midrank.cells.Area;
import org.midrank.cells.SheetCells;
import org.midrank.cells.Spelling;
import org.midrank.cells.Words;
import org.midrank.tables.Column;
import org.midrank.tables.Table;
import org.midrank.tables.Tables;

/** Says why a name finds no column or several, and what to write in its place. */
record NamingAdvice(DataSheets data, List<String> sheets, Request request) {
  private static final int MOST_LISTED = 12;

  String ambiguous(String name, List<Locator.Candidate> candidates) {
    List<String> on = candidates.stream().map(Locator.Candidate::sheet).distinct().toList();
    if (on.size() > 1) {
      return "%s is found on the sheets %s; choose one with %s"
          .formatted(Words.quote(name), DataSheets.namesOf(on), flag(Field.SHEET));
    }
    List<Column> columns =
        candidates.stream().flatMap(one -> one.column().stream()).limit(MOST_LISTED).toList();
    List<String> headings =
        columns.stream().map(Column::heading).distinct().map(this::offered).toList();
    return "on the sheet %s, %s heads several columns, in %s; %s, or give a range such as %s"
        .formatted(
            Words.quote(on.get(0)),
            Words.quote(name),
            Words.list(
                columns.stream().map(column -> column.headingCell().toString()).toList(), "and"),
            headings.size() == columns.size()
                ? "write " + Words.list(headings, "or")
                : "rename all but one",
            columns.isEmpty() ? "B2:B10" : columns.get(0).select().range());
  }

  String notFound(String name) {
    String start = "no column is headed " + Words.quote(name);
    for (String sheet : sheets) {
      if (data.book().definesName(name, sheet)) {
        return "the defined name %s does not stand for one range of several cells; give a heading or a range, or type the number itself"
            .formatted(Words.quote(name));
      }
      Tables tables = data.tables(sheet);
      for (Area cell :
          Request.numberIn(name).isEmpty() ? tables.cellsSaying(name) : List.<Area>of()) {
        SheetCells cells = data.book().cells(sheet);
        Optional<Table> table = tables.around(cell.firstRow(), cell.firstColumn());
        Optional<Column> holder =
            table
                .flatMap(own -> own.column(cell.firstColumn()))
                .filter(
                    column ->
                        tables.cellsSaying(name).stream()
                                .filter(other -> other.firstColumn() == column.index())
                                .count()
                            > 1);
        if (holder.isPresent()) {
          return "%s; it is a value in the column %s, so name that column, and choose its rows with %s or %s; as a null value, give its number"
              .formatted(
                  start, offered(holder.get().name()), flag(Field.LEVELS), flag(Field.WHERE));
        }
        Optional<Area> beside =
            table
                .map(
                    own ->
                        new Area(
                            cell.firstRow(),
                            cell.firstColumn() + 1,
                            cell.firstRow(),
                            own.range().lastColumn()))
                .filter(row -> row.columns() > 1 && tables.holdsAnything(row, true));
        if (beside.isPresent()) {
          return "%s, but cell %s on the sheet %s says so; %s"
              .formatted(
                  start,
                  cell,
                  Words.quote(sheet),
                  forRow(
                      name,
                      LayoutClues.scaleAbove(table.get(), cells, beside.get()),
                      withoutSummaries(table.get(), beside.get())));
        }
        if (cells.nextRow(cell.firstRow() + 1, cell.firstColumn()) < 0
            && table.filter(own -> own.range().rows() > 1).isEmpty()) {
          return "the heading %s, in %s on the sheet %s, has no data below it"
              .formatted(Words.quote(name), cell, Words.quote(sheet));
        }
      }
    }
    List<String> nearest =
        Spelling.byLikeness(name, headings()).stream()
            .limit(MOST_LISTED)
            .map(this::offered)
            .toList();
    return start
        + (sheets.size() == 1 ? " on the sheet " + DataSheets.namesOf(sheets) : "")
        + (nearest.isEmpty()
            ? "; give"
            : "; choose from " + Words.list(nearest, "and") + ", or give")
        + " a range such as B2:B10";
  }

  /** A row up to the first total or mean. */
  private static Area withoutSummaries(Table table, Area row) {
    long values =
        table.columns().stream()
            .filter(column -> column.index() > row.firstColumn())
            .takeWhile(column -> !LayoutClues.isSummaryHeading(column.heading()))
            .count();
    return row.part(0, 0, 1, 1 + (int) values);
  }

  private String forRow(String label, Optional<Area> answers, Area row) {
    return answers
        .map(
            top ->
                "if the numbers beside it are counts of the answers above them, give %s %s with %s %s"
                    .formatted(flag(Field.DATA), top, flag(Field.COUNT), Words.quote(label)))
        .orElse(
            "for the values beside it, give the range "
                + row
                + ", unless they are counts, which need "
                + flag(Field.COUNT));
  }

  private List<String> headings() {
    return sheets.stream()
        .flatMap(sheet -> data.tables(sheet).all().stream())
        .flatMap(table -> table.columns().stream())
        .map(Column::heading)
        .filter(heading -> !heading.isEmpty())
        .distinct()
        .toList();
  }

  /** A heading in quotation marks, cut short only as far as it can still be found by that. */
  private String offered(String heading) {
    String cut = Words.shorten(heading);
    return '"'
        + (headings().stream().filter(other -> Words.shorten(other).equals(cut)).count() > 1
            ? Words.oneLine(heading)
            : cut)
        + '"';
  }

  /** A plan is run from the command line, where its fields are flags too. */
  private String flag(Field field) {
    return request.inPlan() && field == Field.SHEET ? "--" + field.word() : request.called(field);
  }
}
