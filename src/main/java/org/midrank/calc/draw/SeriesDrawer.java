package org.midrank.calc.draw;

import com.sun.star.awt.Size;
import com.sun.star.chart.DataLabelPlacement;
import com.sun.star.chart2.DataPointLabel;
import com.sun.star.chart2.StackingDirection;
import com.sun.star.chart2.Symbol;
import com.sun.star.chart2.SymbolStyle;
import com.sun.star.chart2.XChartDocument;
import com.sun.star.chart2.XDataSeries;
import com.sun.star.chart2.data.XDataSequence;
import com.sun.star.chart2.data.XDataSink;
import com.sun.star.chart2.data.XLabeledDataSequence;
import com.sun.star.chart2.data.XSheetDataProvider;
import com.sun.star.container.XNameContainer;
import com.sun.star.drawing.DashStyle;
import com.sun.star.drawing.LineDash;
import com.sun.star.drawing.LineStyle;
import com.sun.star.uno.XComponentContext;
import java.util.Map;
import org.midrank.calc.bridge.Uno;
import org.midrank.cells.Area;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.ChartMetrics;
import org.midrank.sheet.model.Colour;
import org.midrank.sheet.model.SheetModel;

/** Makes the series of a chart, tied to the cells of its sheet. */
record SeriesDrawer(
    XComponentContext context, Target target, SheetModel model, XChartDocument document) {
  // Among Calc's standard symbols.
  private static final int DIAMOND = 1;
  private static final int CIRCLE = 8;

  XDataSeries draw(Chart.Series wanted, Chart.Kind kind) {
    XDataSeries series = Uno.service(context, XDataSeries.class, "chart2.DataSeries");
    XLabeledDataSequence y = data("values-y", wanted.y());
    y.setLabel(sequence("label", wanted.name()));
    Chart.Mark mark = wanted.mark();
    Uno.as(XDataSink.class, series)
        .setData(
            kind != Chart.Kind.SCATTER
                ? new XLabeledDataSequence[] {y}
                : new XLabeledDataSequence[] {data("values-x", wanted.x()), y});
    Uno.set(series, "Color", wanted.rgb());
    Uno.set(series, "Symbol", symbol(wanted));
    Uno.set(
        series,
        switch (mark) {
          case LINE -> line(LineStyle.SOLID, 1);
          case THICK_LINE -> line(LineStyle.SOLID, 2.25);
          case DASHED_LINE -> line(LineStyle.DASH, 1);
          case DOTS, DIAMONDS, NAME, NAME_BEFORE -> line(LineStyle.NONE, 0);
          case COLUMN -> Map.of("BorderStyle", LineStyle.NONE);
        });
    if (mark == Chart.Mark.DASHED_LINE) {
      Uno.set(series, "LineDashName", dash());
    }
    if (mark == Chart.Mark.NAME || mark == Chart.Mark.NAME_BEFORE) {
      DataPointLabel label = new DataPointLabel();
      label.ShowSeriesName = true;
      Uno.set(series, CellDrawer.font(9, false, wanted.colour()));
      Uno.set(
          series,
          Map.of(
              "Label",
              label,
              "LabelPlacement",
              mark == Chart.Mark.NAME ? DataLabelPlacement.RIGHT : DataLabelPlacement.LEFT));
    }
    if (kind == Chart.Kind.STACKED_BARS) {
      stack(series, wanted);
    }
    return series;
  }

  private void stack(XDataSeries series, Chart.Series wanted) {
    DataPointLabel label = new DataPointLabel();
    label.ShowNumber = true;
    Uno.set(series, CellDrawer.font(8, false, wanted.contrast()));
    Uno.set(
        series,
        Map.of(
            "StackingDirection",
            StackingDirection.Y_STACKING,
            "BorderStyle",
            LineStyle.SOLID,
            "BorderColor",
            Colour.INK.rgb(),
            "Label",
            label,
            "LabelPlacement",
            DataLabelPlacement.CENTER,
            "LinkNumberFormatToSource",
            false,
            "NumberFormat",
            target.numberFormat(ChartMetrics.SHARE)));
  }

  XLabeledDataSequence data(String role, Area range) {
    XLabeledDataSequence data =
        Uno.service(context, XLabeledDataSequence.class, "chart2.data.LabeledDataSequence");
    data.setValues(sequence(role, range));
    return data;
  }

  private XDataSequence sequence(String role, Area range) {
    XDataSequence sequence =
        Uno.as(XSheetDataProvider.class, document.getDataProvider())
            .createDataSequenceByFormulaTokens(target.tokens(range.on(model.name()), 0, 0));
    Uno.set(sequence, Map.of("Role", role, "IncludeHiddenCells", true));
    return sequence;
  }

  private static Map<String, Object> line(LineStyle style, double points) {
    return Map.of("LineStyle", style, "LineWidth", Target.length(points));
  }

  /** A dash is only saved with the chart if it is in the chart's table of them. */
  private String dash() {
    String name = "Midrank";
    XNameContainer dashes = Uno.create(document, XNameContainer.class, "drawing.DashTable");
    if (!dashes.hasByName(name)) {
      LineDash dash = new LineDash(DashStyle.RECTRELATIVE, (short) 1, 400, (short) 0, 0, 300);
      Uno.run(() -> dashes.insertByName(name, dash));
    }
    return name;
  }

  private static Symbol symbol(Chart.Series series) {
    boolean dots = series.mark() == Chart.Mark.DOTS;
    int size = Target.length(dots ? 5 : 9);
    Symbol symbol = new Symbol();
    symbol.Style =
        dots || series.mark() == Chart.Mark.DIAMONDS ? SymbolStyle.STANDARD : SymbolStyle.NONE;
    symbol.StandardSymbol = dots ? CIRCLE : DIAMOND;
    symbol.Size = new Size(size, size);
    symbol.FillColor = series.rgb();
    symbol.BorderColor = series.rgb();
    return symbol;
  }
}
