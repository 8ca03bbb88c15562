package org.midrank.batch;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.midrank.analysis.DataSheets;
import org.midrank.analysis.Field;
import org.midrank.analysis.Outcome;
import org.midrank.analysis.Plan;
import org.midrank.analysis.Planner;
import org.midrank.analysis.Request;
import org.midrank.analysis.Result;
import org.midrank.analysis.WrongCallException;
import org.midrank.cells.Book;
import org.midrank.files.TextOptions;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.formula.ComputedBook;

/**
 * What to analyse in each workbook: what the flags say, else the plan, else the workbook itself.
 */
final class Agenda {
  /** Each gets a sheet with charts; more would make a workbook that nobody can open. */
  private static final int MOST_ANALYSES = 1000;

  private static final List<Field> DEFAULTS =
      List.of(Field.SHEET, Field.CONFIDENCE, Field.ADJUST, Field.ROWS, Field.MISSING);

  private final Request flags;
  private final boolean byFlags;
  private final Optional<Plan> plan;

  Agenda(Settings settings) throws WrongCallException {
    flags = Request.ofFlags(settings.fields());
    byFlags = !DEFAULTS.containsAll(settings.fields().keySet());
    plan =
        settings.plan().isEmpty() || byFlags
            ? Optional.empty()
            : Optional.of(read(settings.plan().get(), settings.text()));
  }

  private static Plan read(Path file, TextOptions text) throws WrongCallException {
    try (Workbook workbook = Workbook.open(file, text)) {
      Book book = new ComputedBook(workbook);
      // A CSV file has one sheet, and no name for it.
      List<String> sheets = book.sheetNames();
      return (sheets.size() == 1
              ? Plan.read(book.cells(sheets.get(0)))
              : new DataSheets(book).plan())
          .filter(found -> !found.rows().isEmpty())
          .orElseThrow(
              () ->
                  new WrongCallException(
                      file
                          + ": a plan needs a sheet \"Analyses\" with headings such as Test and Data, and one analysis a row"));
    } catch (WorkbookException e) {
      throw new WrongCallException(file + ": " + e.reason());
    } catch (UncheckedIOException e) {
      throw new WrongCallException(file + ": " + WorkbookException.reading(e.getCause()).reason());
    }
  }

  boolean isSetByFlags() {
    return byFlags;
  }

  /** Empty only for a workbook that has Midrank formulas, and asks for nothing else. */
  List<Result> resultsFor(DataSheets data, boolean hasFormulas) {
    List<Plan.Row> rows =
        byFlags ? List.of() : plan.or(data::plan).map(Plan::rows).orElse(List.of());
    List<Result> results = new ArrayList<>();
    if (rows.isEmpty() && (byFlags || !hasFormulas)) {
      Planner.run(data, flags).limit(MOST_ANALYSES + 1).forEach(results::add);
    }
    for (Plan.Row row : rows) {
      if (row instanceof Plan.Invalid invalid) {
        results.add(Result.failure(invalid.failure()));
      } else if (row instanceof Plan.Valid valid && results.size() <= MOST_ANALYSES) {
        Planner.run(data, valid.request().withDefaults(flags))
            .limit(MOST_ANALYSES + 1 - results.size())
            .forEach(results::add);
      }
    }
    if (results.size() > MOST_ANALYSES) {
      results.subList(MOST_ANALYSES, results.size()).clear();
      String reason =
          "only the first "
              + MOST_ANALYSES
              + " analyses of a workbook are run; choose fewer with --data or --sheet";
      results.add(Result.failure(Outcome.failure("More analyses", Optional.empty(), "", reason)));
    }
    return results;
  }
}
