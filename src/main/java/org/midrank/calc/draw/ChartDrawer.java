package org.midrank.calc.draw;

import com.sun.star.chart.ChartAxisLabelPosition;
import com.sun.star.chart.ChartAxisPosition;
import com.sun.star.chart.ChartLegendExpansion;
import com.sun.star.chart.MissingValueTreatment;
import com.sun.star.chart2.AxisOrientation;
import com.sun.star.chart2.AxisType;
import com.sun.star.chart2.LegendPosition;
import com.sun.star.chart2.RelativePosition;
import com.sun.star.chart2.RelativeSize;
import com.sun.star.chart2.ScaleData;
import com.sun.star.chart2.XAxis;
import com.sun.star.chart2.XChartDocument;
import com.sun.star.chart2.XChartType;
import com.sun.star.chart2.XChartTypeContainer;
import com.sun.star.chart2.XCoordinateSystem;
import com.sun.star.chart2.XCoordinateSystemContainer;
import com.sun.star.chart2.XDataSeries;
import com.sun.star.chart2.XDataSeriesContainer;
import com.sun.star.chart2.XDiagram;
import com.sun.star.chart2.XFormattedString;
import com.sun.star.chart2.XLegend;
import com.sun.star.chart2.XTitle;
import com.sun.star.chart2.XTitled;
import com.sun.star.chart2.data.XDataProvider;
import com.sun.star.chart2.data.XDataReceiver;
import com.sun.star.drawing.Alignment;
import com.sun.star.drawing.FillStyle;
import com.sun.star.drawing.LineStyle;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XNumberFormatsSupplier;
import java.util.Map;
import org.midrank.calc.bridge.Uno;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.ChartMetrics;
import org.midrank.sheet.model.Colour;
import org.midrank.sheet.model.SheetModel;

/** Draws a chart of the model as a native one, in place of whatever its document held. */
record ChartDrawer(XComponentContext context, Target target, SheetModel model, Chart chart) {
  void draw(XChartDocument document) {
    document.lockControllers();
    try {
      XDataReceiver receiver = Uno.as(XDataReceiver.class, document);
      receiver.attachDataProvider(
          Uno.create(target.document(), XDataProvider.class, "chart2.data.DataProvider"));
      receiver.attachNumberFormatsSupplier(Uno.as(XNumberFormatsSupplier.class, target.document()));
      XDiagram diagram = create(XDiagram.class, "Diagram");
      document.setFirstDiagram(diagram);
      Uno.set(diagram, "IncludeHiddenCells", true);
      Uno.set(diagram, "MissingValueTreatment", MissingValueTreatment.LEAVE_GAP);
      Uno.set(diagram.getWall(), Map.of("FillStyle", FillStyle.NONE, "LineStyle", LineStyle.NONE));
      Uno.set(
          document.getPageBackground(),
          Map.of(
              "FillStyle",
              FillStyle.SOLID,
              "FillColor",
              Colour.WHITE.rgb(),
              "LineStyle",
              LineStyle.NONE));
      XCoordinateSystem system = create(XCoordinateSystem.class, "CartesianCoordinateSystem2d");
      Uno.as(XCoordinateSystemContainer.class, diagram).addCoordinateSystem(system);
      Uno.set(system, "SwapXAndYAxis", hasBars());
      SeriesDrawer series = new SeriesDrawer(context, target, model, document);
      Uno.as(XChartTypeContainer.class, system).addChartType(plot(series));
      axis(Uno.call(() -> system.getAxisByDimension(0, 0)), true, series);
      axis(Uno.call(() -> system.getAxisByDimension(1, 0)), false, series);
      title(document, chart.title(), CellDrawer.font(10, true, Colour.INK), 0);
      if (chart.legend()) {
        diagram.setLegend(legend());
      }
      if (!chart.y().visible()) {
        widen(diagram);
      }
    } finally {
      document.unlockControllers();
    }
  }

  private ChartMetrics metrics() {
    return ChartMetrics.of(chart, model);
  }

  private boolean hasBars() {
    return chart.kind() == Chart.Kind.STACKED_BARS;
  }

  private XChartType plot(SeriesDrawer drawer) {
    String service =
        switch (chart.kind()) {
          case SCATTER -> "ScatterChartType";
          case LINES -> "LineChartType";
          case COLUMNS, STACKED_BARS -> "ColumnChartType";
        };
    XChartType type = create(XChartType.class, service);
    if (hasBars() || chart.kind() == Chart.Kind.COLUMNS) {
      int gap = metrics().columnGap();
      int overlap = hasBars() ? 100 : 0;
      Uno.set(type, "GapwidthSequence", new int[] {gap, gap});
      Uno.set(type, "OverlapSequence", new int[] {overlap, overlap});
    }
    Uno.as(XDataSeriesContainer.class, type)
        .setDataSeries(
            chart.series().stream()
                .map(one -> drawer.draw(one, chart.kind()))
                .toArray(XDataSeries[]::new));
    return type;
  }

  private void axis(XAxis axis, boolean x, SeriesDrawer series) {
    Chart.Axis wanted = x ? chart.x() : chart.y();
    ScaleData scale = axis.getScaleData();
    scale.AxisType = AxisType.REALNUMBER;
    if (x && chart.kind() != Chart.Kind.SCATTER) {
      scale.AxisType = AxisType.CATEGORY;
      scale.AutoDateAxis = false;
      scale.ShiftedCategoryPosition = true;
      scale.Orientation = hasBars() ? AxisOrientation.REVERSE : AxisOrientation.MATHEMATICAL;
      scale.Categories = series.data("categories", chart.series().get(0).x());
      Uno.set(axis, "TextBreak", chart.kind() != Chart.Kind.COLUMNS);
    } else if (wanted.bounds().isPresent()) {
      scale.Minimum = wanted.bounds().get().minimum();
      scale.Maximum = wanted.bounds().get().maximum();
      if (wanted.bounds().get().step() > 0) {
        scale.IncrementData.Distance = wanted.bounds().get().step();
      }
    } else if (chart.kind() == Chart.Kind.COLUMNS) {
      scale.Minimum = 0.0;
    }
    axis.setScaleData(scale);
    Uno.set(axis, CellDrawer.font(metrics().labelPoints(x), false, Colour.INK));
    Uno.set(
        axis,
        Map.of(
            "Show",
            wanted.visible(),
            "LineColor",
            Colour.GREY.rgb(),
            "CrossoverPosition",
            hasBars() && !x ? ChartAxisPosition.END : ChartAxisPosition.START,
            "LabelPosition",
            hasBars() ? ChartAxisLabelPosition.NEAR_AXIS : ChartAxisLabelPosition.OUTSIDE_START,
            "LinkNumberFormatToSource",
            false,
            "NumberFormat",
            target.numberFormat(wanted.numberFormat())));
    Uno.set(
        axis.getGridProperties(),
        Map.of("Show", !x && !hasBars() && wanted.visible(), "LineColor", Colour.RULE.rgb()));
    title(axis, wanted.title(), CellDrawer.font(9, false, Colour.INK), x != hasBars() ? 0 : 90);
  }

  private void title(Object owner, String text, Map<String, Object> font, double degrees) {
    if (!text.isEmpty()) {
      XFormattedString words = create(XFormattedString.class, "FormattedString");
      words.setString(text);
      Uno.set(words, font);
      XTitle title = create(XTitle.class, "Title");
      title.setText(new XFormattedString[] {words});
      Uno.set(title, "TextRotation", degrees);
      Uno.as(XTitled.class, owner).setTitleObject(title);
    }
  }

  private XLegend legend() {
    XLegend legend = create(XLegend.class, "Legend");
    Uno.set(legend, CellDrawer.font(8, false, Colour.INK));
    Uno.set(
        legend,
        Map.of(
            "AnchorPosition", LegendPosition.PAGE_END,
            "Expansion", ChartLegendExpansion.WIDE,
            "FillStyle", FillStyle.NONE,
            "LineStyle", LineStyle.NONE));
    if (!chart.y().visible()) {
      // One line across the foot; Calc would wrap it into the title of the axis.
      double share = ChartMetrics.LEGEND / metrics().height();
      Uno.set(
          legend,
          Map.of(
              "Expansion", ChartLegendExpansion.CUSTOM,
              "RelativeSize", new RelativeSize(1, share),
              "RelativePosition", new RelativePosition(0, 1 - share, Alignment.TOP_LEFT)));
    }
    return legend;
  }

  /** Left to itself, Calc gives a low chart more margin than plot. */
  private void widen(XDiagram diagram) {
    ChartMetrics size = metrics();
    Uno.set(
        diagram,
        Map.of(
            "PosSizeExcludeAxes", true,
            "RelativePosition",
                new RelativePosition(
                    size.left() / size.width(), size.plotTop() / size.height(), Alignment.TOP_LEFT),
            "RelativeSize",
                new RelativeSize(
                    size.plotWidth() / size.width(), size.plotHeight() / size.height())));
  }

  private <T> T create(Class<T> type, String service) {
    return Uno.service(context, type, "chart2." + service);
  }
}
