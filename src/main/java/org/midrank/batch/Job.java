package org.midrank.batch;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.midrank.analysis.DataSheets;
import org.midrank.analysis.Outcome;
import org.midrank.analysis.Result;
import org.midrank.files.Sheet;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.Origin;
import org.midrank.formula.Calculator;
import org.midrank.formula.ComputedBook;
import org.midrank.formula.FormulaProblem;

/** Fills one workbook. */
record Job(Input input, Path target, Agenda agenda, Settings settings) {
  private static final int MOST_PROBLEMS = 20;

  /** Never throws: whatever goes wrong with one workbook must not stop the others. */
  Filled run() {
    try {
      return fill();
    } catch (WorkbookException e) {
      return Filled.failure(input, e.reason());
    } catch (UncheckedIOException e) {
      return Filled.failure(input, WorkbookException.reading(e.getCause()).reason());
    } catch (OutOfMemoryError e) {
      return Filled.failure(input, WorkbookException.outOfMemory().reason());
    } catch (RuntimeException | StackOverflowError e) {
      return Filled.failure(input, Batch.unexpected(e));
    }
  }

  static boolean ranOutOfMemory(Filled filled) {
    return filled.written().isEmpty()
        && filled.faults().contains(WorkbookException.outOfMemory().reason());
  }

  private Filled fill() throws WorkbookException {
    String version = settings.inPlace() ? Targets.version(input.file()) : "";
    try (Workbook workbook = Workbook.open(input.file())) {
      if (Files.exists(target)) {
        requireWritable(version);
      }
      Calculator calculator = new Calculator(workbook);
      List<FormulaProblem> problems = new ArrayList<>(calculator.recompute());
      boolean hasFormulas = calculator.hasMidrankFormulas() || hasLiveResults(workbook);
      Draft draft = new Draft(workbook);
      List<Result> results =
          agenda.resultsFor(new DataSheets(new ComputedBook(workbook, calculator)), hasFormulas);
      if (!results.isEmpty()) {
        draft.removeResultSheets();
        ResultSheets.add(draft, results, settings.live());
      }
      List<Outcome> outcomes = results.stream().map(Result::outcome).toList();
      problems.addAll(calculator.follow(draft));
      requireWritable(version);
      draft.save(target, settings.inPlace() ? Origin.USER : Origin.OUTPUT);
      return new Filled(
          input.name(),
          Optional.of(target),
          calculator.hasMidrankFormulas() || results.isEmpty(),
          outcomes,
          describe(problems));
    }
  }

  private static boolean hasLiveResults(Workbook workbook) throws WorkbookException {
    for (Sheet sheet : workbook.sheets()) {
      if (sheet.isResult() && sheet.storedCells().hasFormulas()) {
        return true;
      }
    }
    return false;
  }

  /** Checked before the work, to fail early, and after it, since it may have taken a while. */
  private void requireWritable(String version) throws WorkbookException {
    if (!settings.inPlace()) {
      Targets.requireOurs(target);
    } else if (!Targets.version(target).equals(version)) {
      throw new WorkbookException(
          "another program saved it meanwhile, so it was left alone; run again");
    }
    Targets.requireClosed(target);
  }

  /** The causes before the formulas that only depend on them. */
  private static List<String> describe(List<FormulaProblem> problems) {
    if (problems.isEmpty()) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    problems.stream()
        .sorted((a, b) -> Boolean.compare(a.isInherited(), b.isInherited()))
        .limit(MOST_PROBLEMS)
        .forEach(problem -> lines.add(problem.message()));
    if (problems.size() > MOST_PROBLEMS) {
      lines.add(
          "formulas in "
              + (problems.size() - MOST_PROBLEMS)
              + " more places were left as they were; mend those above first");
    }
    return lines;
  }
}
