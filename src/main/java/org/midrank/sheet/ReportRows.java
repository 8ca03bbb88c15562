package org.midrank.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.midrank.analysis.Shape;
import org.midrank.analysis.Term;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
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
  private final Workings workings;

  ReportRows(Canvas canvas, Workings workings) {
    this.canvas = canvas;
    this.figures = workings.figures();
    this.workings = workings;
  }

  void lay(Predicate<Topic> wanted) {
    Optional<HiddenTable> groups = workings.groups();
    for (Topic topic : Topic.values()) {
      List<Integer> rows = new ArrayList<>();
      for (int row = 0; row < figures.rows().size(); row++) {
        if (figures.rows().get(row).topic() == topic) {
          rows.add(row);
        }
      }
      if (topic == Topic.FINDING || rows.isEmpty() || !wanted.test(topic)) {
        continue;
      }
      boolean matched = workings.shape() == Shape.REPEATED;
      canvas.section(title(topic, groups.isPresent(), matched));
      if (topic == Topic.GROUPS) {
        table(groups.orElseThrow(), List.of(NAME, COUNT, MEASURE, MEASURE, MEASURE, STATISTIC));
        if (canvas.isLive()) {
          // The pairs beneath keep their addresses.
          canvas.gap();
        }
      } else if (topic == Topic.PAIRS) {
        pairs();
      } else {
        boolean prose = topic == Topic.QUESTION || topic == Topic.NOTES;
        rows.forEach(row -> line(row, prose ? 1 : canvas.columns() / 2));
      }
    }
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
    Area place = line.part(0, labelColumns, 1, canvas.columns() - labelColumns);
    // A probability that is no p-value is the significance level, which was typed.
    Format format = row.format() == Format.PROBABILITY && !key ? Format.TEXT : row.format();
    canvas.text(line.part(0, 0, 1, labelColumns), row.label(), look.style());
    if (row.format() == Format.TEXT) {
      int spare = row.role() == Role.WARNINGS || row.role() == Role.METHOD ? 1 : 0;
      canvas.sentence(place, figures.value(index), look, spare);
    } else {
      canvas.show(
          place, figures.value(index), "", look.style().formatted(format(format, row.value())));
    }
  }

  private void pairs() {
    if (workings.pairTable().isEmpty()) {
      canvas.text(canvas.row(), workings.noPairs(), Look.PROBLEM.style());
      return;
    }
    Column statistic = workings.pairsHaveCounts() ? COUNT : STATISTIC;
    table(workings.pairTable().get(), List.of(NAME, new Column(2, Format.TEXT), statistic, P, P));
  }

  private String format(Format format, Cell value) {
    Units units = workings.units();
    return format != Format.MEASURE || units.isPlain() || units.isNegativeTime(value)
        ? NumberFormats.of(format, value, canvas.isLive())
        : units.code(List.of(new Term("", value)), canvas.isLive());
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
          String code = format(column.format(), cell.cell());
          canvas.show(place, cell, "", new Style(Look.BODY, align, code));
        }
      }
    }
  }
}
