package org.midrank.release;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.midrank.calc.Office;
import org.midrank.calc.Spreadsheet;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.functions.Catalogue;
import org.midrank.functions.SheetFunction;
import org.midrank.generate.Examples;

/**
 * Saves what a release promises into a new folder, for {@link ReleasesIT}. Run by scripts/freeze.
 */
public final class Freeze {
  /** How the result workbook is made, and made again. */
  static final String FILL = "fill results.xlsx --in-place --live --summary summary.csv";

  static final String MARK = "mark handed-in --key key.xlsx --grades grades.csv";

  /** The workbooks with a result sheet of every kind, and how each is filled. */
  static final Map<String, String> SHEETS =
      Map.of(
          "sheets-plain.xlsx",
          "fill sheets-plain.xlsx --in-place",
          "sheets-live.xlsx",
          "fill sheets-live.xlsx --in-place --live",
          "brief-plain.xlsx",
          "fill brief-plain.xlsx --in-place --brief",
          "brief-live.xlsx",
          "fill brief-live.xlsx --in-place --brief --live");

  private static final List<String> PLAN =
      List.of(
          "Name,Test,Data,Data,Data,Versus,Group,Success,Quantile,Alternative,Confidence,Zeros,Subject,Levels,Control,Count,Scale,Missing,Where,By,Pairs",
          "Signs,sign,After,,,Before,,,,,,",
          "Ranks,signrank,After,,,Before,,,,less,90,pratt",
          "Arms,ranksum,After,,,,Arm,,,,,",
          "Quartile,quantile,After,,,5,,,0.75,,,",
          "Share,binomial,Arm,,,0.4,,drug,,,,",
          "Means,mean,After,,,Before,,,,,,",
          "Wards,kruskal,After,,,,Ward,,,,,",
          "Times,friedman,Before,After,Later,,,,,,,",
          "Shape,shapiro,After,,,,,,,,,",
          "Description,describe,After,,,,,,,,,",
          "Spread,brunner,After,,,,Arm",
          "Trend,jonckheere,After,,,,Ward,,,,,,,Ward C; Ward B; Ward A",
          "Course,page,Later; After; Before",
          "Rho,spearman,Before,,,After",
          "Tau,kendall,Before,,,After",
          "Cured,fisher,Now,,,,Arm,yes",
          "Changed,mcnemar,Now,,,Was,,yes",
          "Against A,kruskal,After,,,,Ward,,,,,,,,Ward A,,,,,,conover",
          "Long,signrank,After,,,,Arm,,,,,,Pair",
          "Counted,ranksum,Mood,,,,Arm,,,,,,,,,Times",
          "Own scale,sign,Now,,,Was,,,,,,,,,,,no; yes",
          "Subsets,sign,Times,,,2,,,,,,,,,,,,4,Before>=5.5,Arm");

  private Freeze() {}

  public static void main(String[] arguments) throws Exception {
    Path folder = Files.createDirectory(ReleasesIT.RELEASES.resolve(arguments[0])).toAbsolutePath();
    saveFunctions(folder);
    saveData(folder.resolve("results.xlsx"));
    for (Map.Entry<String, String> book : SHEETS.entrySet()) {
      Files.copy(folder.resolve("results.xlsx"), folder.resolve(book.getKey()));
      Tool.run(folder, book.getValue());
    }
    Tool.run(folder, FILL);
    for (String format : List.of(".xlsx", ".ots")) {
      try (Stream<Path> files = Files.walk(Path.of("target/templates"))) {
        Files.copy(
            files
                .filter(
                    file ->
                        file.toString().contains("signed-rank") && file.toString().endsWith(format))
                .findFirst()
                .orElseThrow(),
            folder.resolve("template" + format));
      }
    }
    saveAssignment(folder);
    Files.write(folder.resolve("surface.txt"), Surface.lines(folder.resolve("summary.csv")));
    System.exit(0);
  }

  /** A key, a hand-out as it was given, one as it came back, and the marks that they get. */
  private static void saveAssignment(Path folder) throws Exception {
    Path set = Files.createTempDirectory("midrank-freeze");
    Path example = Path.of("examples/class").toAbsolutePath();
    Files.copy(example.resolve("roster.csv"), set.resolve("roster.csv"));
    Tool.run(set, "assign ranksum --roster roster.csv --out . --seed 1");
    Path handedIn = Files.createDirectory(folder.resolve("handed-in"));
    Files.copy(set.resolve("key.xlsx"), folder.resolve("key.xlsx"));
    Files.copy(set.resolve("students/s01.xlsx"), handedIn.resolve("s01.xlsx"));
    Files.copy(example.resolve("handed-in/s02.xlsx"), handedIn.resolve("s02.xlsx"));
    Tool.run(folder, MARK);
  }

  private static void saveFunctions(Path folder) throws Exception {
    try (Spreadsheet document = Office.shared().newSpreadsheet()) {
      Spreadsheet.Sheet sheet = document.sheet(document.sheetNames().get(0));
      int top = 0;
      for (SheetFunction function : Catalogue.functions()) {
        Grid result = Examples.resultOf(function);
        sheet.setArrayFormula(top, 0, result.rows(), result.columns(), function.example());
        top += result.rows();
      }
      document.saveAs(folder.resolve("functions.ods"));
      document.saveAs(folder.resolve("functions.xlsx"));
    }
  }

  private static void saveData(Path file) throws Exception {
    Random random = new Random(1);
    List<String> data =
        new ArrayList<>(List.of("Arm,Ward,Before,After,Later,Pair,Was,Now,Mood,Times"));
    for (int row = 0; row < 18; row++) {
      data.add(
          String.join(
              ",",
              row % 2 == 0 ? "drug" : "control",
              "Ward " + "ABC".charAt(row % 3),
              "" + random.nextInt(50, 90) / 10.0,
              "" + random.nextInt(40, 80) / 10.0,
              "" + random.nextInt(30, 80) / 10.0,
              "P" + (row / 2 + 1),
              row % 3 == 0 ? "yes" : "no",
              row % 4 == 1 ? "no" : "yes",
              List.of("Disagree", "Neutral", "Agree", "Strongly agree").get(random.nextInt(4)),
              "" + random.nextInt(1, 5)));
    }
    try (Spreadsheet document = Office.shared().newSpreadsheet()) {
      document.sheet(document.sheetNames().get(0)).write(0, 0, table(data));
      document.sheet("Analyses").write(0, 0, table(PLAN));
      document.saveAs(file);
    }
  }

  private static Grid table(List<String> rows) {
    int columns = rows.get(0).split(",", -1).length;
    return Grid.ofRows(
        rows.stream()
            .map(
                row ->
                    Arrays.stream((row + ",".repeat(columns)).split(",", -1))
                        .limit(columns)
                        .map(
                            cell ->
                                cell.matches("[0-9.]+")
                                    ? Cell.of(Double.parseDouble(cell))
                                    : Cell.of(cell))
                        .toList())
            .toList());
  }
}
