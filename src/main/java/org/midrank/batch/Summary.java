package org.midrank.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.midrank.analysis.Field;
import org.midrank.analysis.Outcome;
import org.midrank.analysis.TestSpec;
import org.midrank.analysis.WrongCallException;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.files.WorkbookException;
import org.midrank.functions.input.Options;
import org.midrank.functions.report.Report.Role;
import org.midrank.stats.Adjustment;

/** One row for each analysis of all the workbooks, with the p-values adjusted across the rows. */
final class Summary {
  static final List<String> COLUMNS =
      List.of(
          "file",
          "sheet",
          "analysis",
          "test",
          "n",
          "statistic",
          "p",
          "p_adjusted",
          "method",
          "estimate",
          "lower",
          "upper",
          "level",
          "effect",
          "status",
          "message",
          "subset",
          "warnings",
          "effect_lower",
          "effect_upper");

  private static final int P = COLUMNS.indexOf("p");
  private static final int ADJUSTED = COLUMNS.indexOf("p_adjusted");

  private final Path file;
  private final boolean csv;
  private final Adjustment adjustment;
  private final List<List<Cell>> rows = new ArrayList<>();

  private Summary(Path file, Adjustment adjustment) throws WrongCallException {
    this.file = file;
    this.adjustment = adjustment;
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    csv = name.endsWith(".csv");
    if (!csv && !name.endsWith(".xlsx")) {
      throw new WrongCallException("--summary must end in .csv or .xlsx, unlike " + file);
    }
    if (Files.exists(file) && !isOurs()) {
      throw new WrongCallException(
          "--summary would replace "
              + file
              + ", which is no summary of Midrank's; move it, or choose another name");
    }
  }

  static Optional<Summary> of(Settings settings) throws WrongCallException {
    Adjustment adjustment;
    try {
      adjustment =
          Options.ADJUST.read(
              Cell.of(settings.fields().getOrDefault(Field.ADJUST, List.of("")).get(0)));
    } catch (InputException e) {
      throw new WrongCallException("--" + e.reason());
    }
    return settings.summary().isEmpty()
        ? Optional.empty()
        : Optional.of(new Summary(settings.summary().get(), adjustment));
  }

  private boolean isOurs() {
    try {
      return Files.isRegularFile(file)
          && (Files.size(file) == 0
              || (csv ? SummaryCsv.isOne(file) : SummaryWorkbook.isOne(file)));
    } catch (IOException unreadable) {
      return false;
    }
  }

  void add(Filled filled) {
    filled.outcomes().forEach(outcome -> add(filled.name(), outcome));
    filled
        .faults()
        .forEach(fault -> add(filled.name(), Outcome.failure("", Optional.empty(), "", fault)));
  }

  private void add(String name, Outcome outcome) {
    List<Cell> row = new ArrayList<>(COLUMNS.size());
    for (String text :
        List.of(
            name, outcome.sheet(), outcome.name(), outcome.test().map(TestSpec::word).orElse(""))) {
      row.add(Cell.of(text));
    }
    addFigures(row, outcome, Role.N, Role.STATISTIC, Role.P);
    row.add(Cell.empty());
    row.add(Cell.of(outcome.method()));
    addFigures(row, outcome, Role.ESTIMATE, Role.LOWER, Role.UPPER, Role.LEVEL, Role.EFFECT);
    row.add(Cell.of(outcome.failed() ? "error" : "ok"));
    row.add(Cell.of(outcome.failed() ? outcome.reason() : outcome.finding()));
    row.add(Cell.of(outcome.subset()));
    row.add(Cell.of(String.join(" ", outcome.warnings())));
    addFigures(row, outcome, Role.EFFECT_LOWER, Role.EFFECT_UPPER);
    rows.add(row);
  }

  private static void addFigures(List<Cell> row, Outcome outcome, Role... roles) {
    for (Role role : roles) {
      double figure = outcome.number(role);
      row.add(Double.isFinite(figure) ? Cell.of(figure) : Cell.empty());
    }
  }

  void write() throws WorkbookException {
    List<List<Cell>> tested =
        rows.stream().filter(row -> row.get(P) instanceof Cell.Numeric).toList();
    if (!tested.isEmpty()) {
      double[] adjusted =
          adjustment.apply(
              tested.stream().mapToDouble(row -> ((Cell.Numeric) row.get(P)).value()).toArray());
      for (int i = 0; i < adjusted.length; i++) {
        tested.get(i).set(ADJUSTED, Cell.of(adjusted[i]));
      }
    }
    Targets.requireClosed(file);
    if (csv) {
      SummaryCsv.write(file, rows);
    } else {
      SummaryWorkbook.write(file, rows);
    }
  }
}
