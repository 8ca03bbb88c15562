package org.midrank.cli;

import java.nio.file.Path;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.midrank.analysis.WrongCallException;
import org.midrank.batch.FullPrecision;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.Words;
import org.midrank.files.Sheet;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.formula.Calculator;
import org.midrank.formula.FormulaException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code midrank eval}. */
@CommandLine.Command(
    name = "eval",
    header = "Print one formula's value, as tab-separated rows.",
    customSynopsis = "midrank eval FORMULA [--in WORKBOOK [--sheet NAME]]",
    footer = {
      "  midrank eval \"BINOMTEST.P(7; 20; 0.5)\"",
      "  midrank eval \"SIGNRANK.REPORT(C2:C10; B2:B10)\" --in trial.xlsx"
    })
final class EvalCommand implements Command {
  @Parameters(
      paramLabel = "FORMULA",
      description = "With a decimal point, and ; or , between arguments. The = is optional.")
  String formula = "";

  @Option(
      names = "--in",
      paramLabel = "WORKBOOK",
      description = "The workbook that its ranges and names refer to. It is only read.")
  @Nullable Path in;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of ranges that name none. Default: the first.")
  @Nullable String sheet;

  @Mixin TextFlags text = new TextFlags();

  @Override
  public int run(Terminal terminal) throws WrongCallException {
    if (in == null && sheet != null) {
      throw new WrongCallException("--sheet needs --in to name the workbook");
    }
    try (Workbook workbook = in == null ? Workbook.empty() : Workbook.open(in, text.options())) {
      return print(
          terminal, new Calculator(workbook).evaluate(formula, sheetOf(workbook, sheet)).asGrid());
    } catch (FormulaException e) {
      throw new WrongCallException("the formula cannot be computed, because " + e.reason());
    } catch (WorkbookException e) {
      terminal.fail((in == null ? "" : in + ": ") + e.reason());
      return FAILED;
    }
  }

  private static @Nullable Sheet sheetOf(Workbook workbook, @Nullable String name)
      throws WorkbookException {
    return name == null
        ? null
        : workbook
            .sheet(name)
            .orElseThrow(
                () ->
                    new WorkbookException(
                        "there is no sheet " + Words.quote(name) + "; check its name"));
  }

  /** Fails only if all of it is an error: the open end of an interval is #N/A by design. */
  private static int print(Terminal terminal, Grid grid) {
    printRows(terminal, grid, "");
    Cell.Failure first = null;
    boolean anyValue = false;
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        if (!(grid.cell(row, column) instanceof Cell.Failure failure)) {
          anyValue = true;
        } else if (first == null) {
          first = failure;
        }
      }
    }
    if (first != null) {
      String name = Calculator.errorName(first);
      terminal.fail(
          first.reason().equals(name) ? "the formula gives " + name : name + ": " + first.reason());
    }
    return first == null || anyValue ? DONE : FAILED;
  }

  static void printRows(Terminal terminal, Grid grid, String indent) {
    for (int row = 0; row < grid.rows(); row++) {
      StringJoiner line = new StringJoiner("\t", indent, "");
      for (int column = 0; column < grid.columns(); column++) {
        line.add(shown(grid.cell(row, column)));
      }
      terminal.out().println(line);
    }
  }

  private static String shown(Cell cell) {
    if (cell instanceof Cell.Numeric number) {
      return FullPrecision.of(number.value());
    }
    return cell instanceof Cell.Text words
        ? Terminal.oneLine(words.value())
        : Calculator.errorName((Cell.Failure) cell);
  }
}
