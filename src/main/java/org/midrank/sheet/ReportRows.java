package org.midrank.sheet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.midrank.analysis.Shape;
import org.midrank.analysis.Term;
import org.midrank.analysis.TestCall;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.functions.report.Report;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.Style;

/** Lays out a report by topic, with real tables for the groups and the pairs. */
final class ReportRows {
  /** A column of a table: how many of the sheet's it takes, and how its figures show. */
  private record Column(int span, Format format) {}

  private static final Column NAME = new Column(1, Format.TEXT);
  private static final Column COUNT = new Column(1, Format.COUNT);
  private static final Column MEASURE = new Column(1, Format.MEASURE);
  private static final Column STATISTIC = new Column(1, Format.STATISTIC);
  private static final Column P = new Column(1, Format.PROBABILITY);

  private final Canvas canvas;
  private final Figures figures;
  private final Map<Role, Area> places = new EnumMap<>(Role.class);

  ReportRows(Canvas canvas, Figures figures) {
    this.canvas = canvas;
    this.figures = figures;
  }

  /** Gives the cell that shows each role. */
  Map<Role, Area> lay(Shape shape, TestCall inputs, Optional<HiddenTable> groups) {
    for (Topic topic : Topic.values()) {
      List<Integer> rows = new ArrayList<>();
      for (int row = 0; row < figures.rows().size(); row++) {
        if (figures.rows().get(row).topic() == topic) {
          rows.add(row);
        }
      }
      if (topic == Topic.FINDING || rows.isEmpty()) {
        continue;
      }
      boolean matched = shape == Shape.REPEATED;
      canvas.section(title(topic, groups.isPresent(), matched));
      if (topic == Topic.GROUPS) {
        table(groups.orElseThrow(), List.of(NAME, COUNT, MEASURE, MEASURE, MEASURE, STATISTIC));
        warnOfOtherGroups(groups.orElseThrow());
      } else if (topic == Topic.PAIRS) {
        pairs(inputs, matched);
      } else {
        boolean prose = topic == Topic.QUESTION || topic == Topic.NOTES;
        rows.forEach(row -> line(row, prose ? 1 : Canvas.HALF));
      }
    }
    return places;
  }

  private static String title(Topic topic, boolean several, boolean matched) {
    if (topic == Topic.GROUPS && matched) {
      return "Treatments";
    }
    return topic == Topic.ESTIMATE && several ? "Effect" : topic.title();
  }

  private void line(int index, int labelColumns) {
    Report.Row row = figures.rows().get(index);
    boolean key = List.of(Role.P, Role.ESTIMATE, Role.LOWER, Role.UPPER).contains(row.role());
    Look look = key ? Look.STRONG : Look.BODY;
    Area line = canvas.row();
    Area place = line.part(0, labelColumns, 1, Canvas.COLUMNS - labelColumns);
    // A probability that is no p-value is the significance level, which was typed.
    Format format = row.format() == Format.PROBABILITY && !key ? Format.TEXT : row.format();
    Style style = look.style().formatted(NumberFormats.of(format, row.value(), canvas.isLive()));
    canvas.text(line.part(0, 0, 1, labelColumns), row.label(), look.style());
    canvas.show(place, figures.value(index), "", style);
    places.put(row.role(), place.part(0, 0, 1, 1));
    if (row.format() == Format.TEXT) {
      String text = Labels.text(row.value());
      int spare = row.role() == Role.WARNINGS ? 2 : row.role() == Role.METHOD ? 1 : 0;
      // Sentences change with the data, mostly by a few words.
      canvas.allow(place, spare > 0 ? text : text + " 0000 0000 0000", look, spare);
    }
  }

  private void pairs(TestCall inputs, boolean matched) {
    try {
      table(
          canvas.hideIfLive(inputs.call("PAIRS")),
          List.of(NAME, new Column(2, Format.TEXT), matched ? COUNT : STATISTIC, P, P));
    } catch (InputException e) {
      canvas.text(
          canvas.row(), "There are no pairwise tests: " + e.reason() + ".", Look.PROBLEM.style());
    }
  }

  private void table(HiddenTable table, List<Column> columns) {
    for (int row = 0; row < table.values().rows(); row++) {
      Area line = canvas.row();
      for (int index = 0, at = 0; index < columns.size(); index++) {
        Column column = columns.get(index);
        Area place = line.part(0, at, 1, column.span());
        at += column.span();
        Term cell = table.at(row, index);
        Style.Align align = column.format() == Format.TEXT ? Style.Align.LEFT : Style.Align.RIGHT;
        if (row == 0) {
          canvas.text(place, Labels.text(cell.cell()), Look.COLUMN_HEADING.style().aligned(align));
        } else {
          String code = NumberFormats.of(column.format(), cell.cell(), canvas.isLive());
          canvas.show(place, cell, "", new Style(Look.BODY, align, code));
        }
      }
    }
  }

  /** The tables and the chart have room for the groups that there were at first, and no more. */
  private void warnOfOtherGroups(HiddenTable groups) {
    if (canvas.isLive()) {
      Term count = figures.value(Role.GROUPS);
      String formula =
          "IF(AND(ISNUMBER(%1$s),%1$s<>%2$s),%3$s,\"\")"
              .formatted(
                  count.formula(),
                  Integer.toString(groups.values().rows() - 1),
                  Term.of(
                          "The number of groups has changed. Run the test again to renew the tables and the chart.")
                      .formula());
      canvas.show(canvas.row(), new Term(formula, Cell.empty()), "", Look.PROBLEM.style());
    }
  }
}
