package org.midrank.coursework.templates;

import java.util.List;
import org.midrank.cells.Area;

/** What the templates for one sample or pairs share. */
final class OneSampleWorking {
  static final String LAYOUT =
      " For one sample, fill column B only. For pairs, fill B and C: the test is then on their differences, B minus C.";

  static final String DIFFERENCE_OF_MEDIANS = "IF({paired},MEDIAN({data1})-MEDIAN({data2}),``)";

  private OneSampleWorking() {}

  /**
   * Adds the settings, the report and the conclusion. Names {@code values}, which are those of one
   * sample or the differences of pairs, and the columns of {@code SIGNRANK.STEPS}.
   */
  static void addTo(TestSheet sheet, String family, String centre) {
    TemplateSheet form = sheet.numeric().form();
    sheet.panel().section("Settings").input(centre + " under the null hypothesis", "null", 0);
    sheet.sidesAndLevel("it is above that value");
    form.hidden("paired", "=IFERROR(IF(SAMPLE.N({data2})>0,1,0),1)");
    // Subtracting zeros reads a number that was typed as text.
    form.hiddenArray(
        "values",
        WorkingTable.DATA_ROWS,
        1,
        "IF({paired},SAMPLE.DIFF({data1},{data2}),SAMPLE.DIFF({data1},0*ROW({data1})))");
    Area steps =
        form.hiddenArray("", WorkingTable.DATA_ROWS + 1, 4, "SIGNRANK.STEPS({values},N({null}))");
    List<String> columns = List.of("step difference", "step size", "step rank", "step signed");
    for (int i = 0; i < columns.size(); i++) {
      form.define(columns.get(i), steps.part(1, i, WorkingTable.DATA_ROWS, 1));
    }
    String call =
        family + ".REPORT(%s,{alternative},``," + (family.equals("SIGNRANK") ? "``," : "");
    call += TestSheet.CONFIDENCE + ",``,%s)";
    // A report on pairs tests 0, so any other null value is tested on the differences.
    sheet.report(
        family,
        "IF({paired},IF(AND(N({null})<>0,COUNT({values})>0),%s,%s),%s)"
            .formatted(
                call.formatted("{values},N({null})", "`the difference`"),
                call.formatted("{data1},{data2}", "{headings}"),
                call.formatted("{data1},N({null})", "{heading1}&``")));
    new DataChecks()
        .someData()
        .require("OR(ISNUMBER({null}),ISBLANK({null}))", "the null value must be a number")
        .alternative()
        .alpha()
        .report(
            "cell of data", "row of column B",
            "cell of versus", "row of column C",
            ": data has", ": column B has")
        .addTo(form);
    sheet.conclusion(family + ".P({values},N({null}),{alternative}");
  }

  /** Starts the table of the working, as far as the column {@code difference}. */
  static WorkingTable differences(TemplateSheet form, int columns) {
    return WorkingTable.titled(form, "Row by row", columns, WorkingTable.DATA_ROWS)
        .column("Row", "row", "IF(COUNTA({@data})>0,{#},``)")
        .column(
            "=IF({paired},`B minus C`,`Value`)",
            "",
            "IF({@row}=``,``,IF(ISNUMBER({@values}),{@values},`left out`))")
        .column("Minus the null value", "difference", TemplateSheet.numberIn("step difference"));
  }
}
