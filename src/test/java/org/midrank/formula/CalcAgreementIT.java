package org.midrank.formula;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.midrank.calc.Office;
import org.midrank.calc.Spreadsheet;
import org.midrank.cells.Area;
import org.midrank.files.CellKind;
import org.midrank.files.Cells;
import org.midrank.files.FormulaWord;
import org.midrank.files.QuietLog;
import org.midrank.files.Workbook;
import org.midrank.files.xlsx.TestPackage;

/** Has a real Calc and the batch tool compute the same workbook. */
class CalcAgreementIT {
  private static final int FIRST_COLUMN = 10;

  /** Calc 7.4 has no such functions, or none that a file can name. */
  private static final Set<String> NEWER_THAN_CALC =
      Set.of("XLOOKUP", "XMATCH", "SINGLE", "ANCHORARRAY");

  /** A value on which LibreOffice 7.4, which the batch tool follows, and 25.2 differ. */
  private record Change(String older, String newer) {}

  private static final Map<String, Change> CHANGED_IN_CALC =
      Map.of(
          "1/3E7&\"\"", new Change("\"0.00000003333333333333\"", "\"0.0000000333333333333333\""),
          "1/3E12&\"\"",
              new Change("\"0.00000000000033333333\"", "\"0.000000000000333333333333333\""),
          "INDEX({1,2,3},2,0)", new Change("2.0", "an error"));

  @TempDir Path folder;

  @Test
  void everyFormulaHasCalcsValue() throws Exception {
    List<String> formulas = formulas();
    Path source = workbook(formulas).write(folder.resolve("source.xlsx"));
    Path fromCalc = folder.resolve("calc.xlsx");
    try (Spreadsheet document = Office.shared().open(source)) {
      document.recalculate();
      document.saveAs(fromCalc);
    }
    List<String> differences = new ArrayList<>();
    try (Workbook ours = Workbook.open(source);
        Workbook theirs = Workbook.open(fromCalc)) {
      Cells actual = new Calculator(ours).cells(ours.sheets().get(0));
      Cells expected = theirs.sheets().get(0).storedCells();
      for (int i = 0; i < formulas.size(); i++) {
        String formula = formulas.get(i).replaceFirst("^\\?", "");
        boolean mayRefuse = formulas.get(i).startsWith("?");
        difference(actual, expected, plainCell(i), formula, mayRefuse)
            .ifPresent(d -> differences.add("=" + formula + d));
        difference(actual, expected, arrayCells(i), formula, mayRefuse)
            .ifPresent(d -> differences.add("{=" + formula + "}" + d));
      }
    }
    assertThat(differences).withFailMessage(() -> String.join("\n", differences)).isEmpty();
  }

  @Test
  void everyFunctionIsCompared() throws IOException {
    Set<String> compared = new HashSet<>(NEWER_THAN_CALC);
    formulas()
        .forEach(
            formula ->
                FormulaWord.in(formula)
                    .forEach(word -> compared.add(Precedents.functionName(word.text()))));
    QuietLog.install();
    assertThat(compared)
        .containsAll(ChoiceFunctions.NAMES)
        .containsAll(Builtins.names().stream().filter(name -> name.matches("[A-Z].*")).toList());
  }

  static List<String> formulas() throws IOException {
    try (InputStream in = CalcAgreementIT.class.getResourceAsStream("agreement.txt")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("//"))
          .flatMap(Pattern.compile(" ¦ ")::splitAsStream)
          .toList();
    }
  }

  private static Area plainCell(int index) {
    return Area.cell(3, FIRST_COLUMN + 2 * index);
  }

  private static Area arrayCells(int index) {
    return new Area(20, FIRST_COLUMN + 2 * index, 22, FIRST_COLUMN + 2 * index + 1);
  }

  private static TestPackage workbook(List<String> formulas) {
    TestPackage.Rows main =
        new TestPackage.Rows()
            .column("A", "3", "1", "4", "3", "5", "2")
            .column("B", "2.5", "7.1", "1.8", "2.8", "0.4", "9")
            .column("C", "apple", "Pear", "'12", "", "Apple", "=\"\"")
            .column("D", "TRUE", "FALSE", "TRUE")
            .column("E", "1", "#DIV/0!", "#N/A")
            .column("F", "0.3", "0.30000000000000004", "0.2", "0.29999999999999993")
            .column("G", "2", "", "NA", "4", "7", "1");
    for (int i = 0; i < formulas.size(); i++) {
      String formula = formulas.get(i).replaceFirst("^\\?", "");
      main.set(plainCell(i).toString(), "=" + formula).array(arrayCells(i).toString(), formula);
    }
    TestPackage.Rows scores =
        new TestPackage.Rows()
            .column("A", "Before", "1", "2", "3", "4", "10")
            .column("B", "After", "2.5", "1", "7", "9", "19.5")
            .column("C", "No. #", "1", "2", "3", "4");
    return new TestPackage()
        .sheet("Main", main)
        .sheet(
            "Other",
            new TestPackage.Rows()
                .column("A", "10", "20", "30", "=SUBTOTAL(9,A1:A2)")
                .xml()
                .replace("<row r=\"3\"", "<row hidden=\"1\" r=\"3\""))
        .sheet("It's", new TestPackage.Rows().column("A", "100"))
        .sheetWithTable(
            "Last",
            scores,
            """
            name="Scores" displayName="Scores" ref="A1:C6" totalsRowCount="1"><tableColumns count="3">
            <tableColumn id="1" name="Before"/><tableColumn id="2" name="After"/>
            <tableColumn id="3" name="No. #"/></tableColumns>""")
        .name("Before", "Main!$A$1:$A$6")
        .name("Rate", "0.05")
        .name("Doubled", "Main!$A$1:$A$6*2")
        .name("Left", "Main!$B1")
        .name("Growing", "OFFSET(Main!$A$1,0,0,COUNT(Main!$A:$A),1)")
        .name("Tested", "SIGNRANK.P(Main!$A$1:$A$6,Main!$B$1:$B$6)")
        .name("Local", "1")
        .name("Local", 0, "2")
        .name("Local", 1, "3");
  }

  private static Optional<String> difference(
      Cells actual, Cells expected, Area area, String formula, boolean mayRefuse) {
    for (int row = area.firstRow(); row <= area.lastRow(); row++) {
      for (int column = area.firstColumn(); column <= area.lastColumn(); column++) {
        double got = actual.number(row, column);
        double wanted = expected.number(row, column);
        String ours = shown(actual, row, column);
        String theirs = shown(expected, row, column);
        if (!ours.equals(theirs)
            && !new Change(ours, theirs).equals(CHANGED_IN_CALC.get(formula))
            && !(Math.abs(got - wanted) <= 1e-12 * Math.abs(wanted))
            && !(mayRefuse && actual.kind(row, column) == CellKind.UNCOMPUTED)) {
          return Optional.of(" in row " + (row + 1) + " gave " + ours + "; Calc gave " + theirs);
        }
      }
    }
    return Optional.empty();
  }

  /** Calc has error values of its own, which a file cannot hold; formulas test only for #N/A. */
  private static String shown(Cells cells, int row, int column) {
    String text = cells.text(row, column);
    return switch (cells.kind(row, column)) {
      case NUMBER, BOOLEAN -> String.valueOf(cells.number(row, column));
      case ERROR -> text.equals("#N/A") ? text : "an error";
      case TEXT, BLANK -> '"' + text + '"';
      case UNCOMPUTED -> "no value: " + text;
    };
  }
}
