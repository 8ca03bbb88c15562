package org.midrank.calc.draw;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.frame.XModel;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.table.XTableRows;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.analysis.Asked;
import org.midrank.analysis.Result;
import org.midrank.calc.Office;
import org.midrank.calc.Spreadsheet;
import org.midrank.calc.bridge.Uno;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.functions.report.Report.Role;
import org.midrank.sheet.Edition;

/** Rows typed beneath the data of a live sheet: it must say what a fresh run would, or own up. */
class NewRowsIT {
  private static final String PAIRS = "Id,Before,After / a,5,7 / b,6,9 / c,4,8 / d,7,6 / e,3,8";
  private static final String GROUPS =
      "Site,Arm,Score / N,x,1 / N,y,7 / S,x,3 / N,x,2 / S,y,9 / N,y,8";
  private static final String SIGNRANK = "signrank --data After --versus Before";
  private static final String LEFT_OUT = "Rows beneath the data were left out";

  /** A document with a table, written as for {@link #asked}, and the sheet of one request. */
  private static final class Live implements AutoCloseable {
    private final String request;
    private final String dataName;
    private final String name;
    private Spreadsheet document = Office.shared().newSpreadsheet();

    Live(String table, String request) throws Exception {
      this.request = request;
      dataName = asked(table).sheet().name();
      type(0, table);
      List<Result> results = List.of(asked(table).one(request));
      name =
          SheetInserter.add(
              Office.shared().context(), document.as(XModel.class), results, Edition.BRIEF_LIVE);
    }

    void type(int top, String rows) throws Exception {
      Spreadsheet.Sheet data = document.sheet(dataName);
      int row = top;
      for (String line : rows.split(" / ", -1)) {
        String[] cells = line.split(",", -1);
        for (int column = 0; column < cells.length; column++) {
          data.cell(row, column).setFormula(cells[column]);
        }
        row++;
      }
    }

    XTableRows rows() throws Exception {
      return Uno.as(XColumnRowRange.class, document.sheet(dataName).uno()).getRows();
    }

    void reopen(Path file) throws Exception {
      document.saveAs(file);
      document.close();
      document = Office.shared().open(file);
    }

    String finding() throws Exception {
      return document.sheet(name).shown(3, 0);
    }

    /** The sentence for a report holds every size, median and statistic. */
    void assertReads(String table) throws Exception {
      Result fresh = asked(table).one(request);
      Grid shown = document.sheet(name).read(0, 0, 70, 1);
      Cell sentence =
          fresh.outcome().report().orElseThrow().rows().stream()
              .filter(row -> row.role() == Role.APA)
              .findFirst()
              .orElseThrow()
              .value();
      assertThat(IntStream.range(0, shown.rows()).mapToObj(row -> shown.cell(row, 0)))
          .contains(sentence);
    }

    @Override
    public void close() throws com.sun.star.uno.Exception {
      document.close();
    }
  }

  private static Asked asked(String table) {
    return Asked.of(table.replace(",", "|"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ods", "xlsx"})
  void areTakenInUpToATotalsRowAlsoAfterReopening(String format, @TempDir Path folder)
      throws Exception {
    try (Live live = new Live(PAIRS, SIGNRANK)) {
      live.type(6, "f,2,8");
      live.assertReads(PAIRS + " / f,2,8");
      live.reopen(folder.resolve("live." + format));
      live.type(7, "g,1,8 / ,3,11 / Total,=SUM(B2:B9),=SUM(C2:C9)");
      live.assertReads(PAIRS + " / f,2,8 / g,1,8 / h,3,11");
      assertThat(live.finding()).doesNotContain(LEFT_OUT);
    }
  }

  @Test
  void insertedAboveATotalAreTakenInAndThoseBeneathItAreOwnedUpTo() throws Exception {
    try (Live live = new Live(PAIRS + " / Total,25,38", SIGNRANK)) {
      live.rows().insertByIndex(6, 1);
      live.type(6, "f,2,8 / Total,27,46");
      live.assertReads(PAIRS + " / f,2,8");
      assertThat(live.finding()).doesNotContain(LEFT_OUT);
      live.type(8, "g,1,8");
      live.assertReads(PAIRS + " / f,2,8");
      assertThat(live.finding()).contains(LEFT_OUT);
    }
  }

  @Test
  void aFormulaWithoutALabelIsNoCase() throws Exception {
    try (Live live = new Live(PAIRS, SIGNRANK)) {
      live.type(6, ",=MEDIAN(B2:B6),=MEDIAN(C2:C6)");
      live.assertReads(PAIRS);
      assertThat(live.finding()).contains(LEFT_OUT);
    }
  }

  @Test
  void deletingTheFirstAndTheLastRowLosesNoOther() throws Exception {
    try (Live live = new Live(PAIRS, SIGNRANK)) {
      live.type(6, "f,2,8 / g,1,8");
      live.rows().removeByIndex(5, 1);
      live.rows().removeByIndex(1, 1);
      live.assertReads("Id,Before,After / b,6,9 / c,4,8 / d,7,6 / f,2,8 / g,1,8");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ranksum --data Score --group Arm --where Site=N",
        "kruskal --data Score --group Arm",
        "fisher --data Site --success N --group Arm"
      })
  void passThroughEveryLayout(String request) throws Exception {
    String more = "N,x,4 / S,y,0 / N,y,12";
    try (Live live = new Live(GROUPS, request)) {
      live.type(7, more);
      live.assertReads(GROUPS + " / " + more);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "signrank --data Score --group Time --subject Id | Id,Time,Score / a,Pre,1 / a,Post,4 / b,Pre,2 / b,Post,7 | c,Post,9 / c,Pre,3",
        "ranksum --data Score --count A --count B | Score,A,B / 1,4,1 / 2,3,3 / 3,1,5 | 4,0,6",
        "sign --data Answer --versus 3 | Id,Answer / a,Agree / b,Disagree / c,Agree | d,Strongly agree"
      })
  void joinLongCountedAndCodedTables(String request, String table, String more) throws Exception {
    try (Live live = new Live(table, request)) {
      live.type(table.split(" / ", -1).length, more);
      live.assertReads(table + " / " + more);
    }
  }

  @Test
  void areOwnedUpToWhereOtherRowsAreLeftOut() throws Exception {
    String table = PAIRS.replace("c,4,8", "Subtotal,11,16");
    try (Live live = new Live(table, SIGNRANK)) {
      assertThat(live.finding()).doesNotContain(LEFT_OUT);
      live.type(6, "f,2,8");
      live.assertReads(table);
      assertThat(live.finding()).contains(LEFT_OUT);
    }
  }

  @Test
  void columnsOfUnequalLengthGrowEachAtItsOwnPace() throws Exception {
    try (Live live = new Live("A,B / 1,5 / 2,6 / 4,7 / ,9 / ,11", "ranksum --data A --versus B")) {
      live.type(4, "3,9 / 0,11 / ,12");
      live.assertReads("A,B / 1,5 / 2,6 / 4,7 / 3,9 / 0,11 / ,12");
    }
  }

  @Test
  void aRangeThatWasChosenToEndEarlyStaysSo() throws Exception {
    try (Live live = new Live(PAIRS, "signrank --data C1:C4 --versus B1:B4")) {
      assertThat(live.finding()).doesNotContain(LEFT_OUT);
      live.type(6, "f,2,8");
      live.assertReads(PAIRS);
      assertThat(live.finding()).contains(LEFT_OUT);
    }
  }
}
