package org.midrank.batch;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.midrank.analysis.DataSheets;
import org.midrank.analysis.Result;
import org.midrank.files.Sheet;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.Origin;
import org.midrank.formula.Calculator;
import org.midrank.formula.ComputedBook;
import org.midrank.formula.FormulaProblem;
import org.midrank.sheet.Edition;

/** Fills one workbook; without a target it only analyses it. */
record Job(Input input, Optional<Path> target, Agenda agenda, Settings settings) {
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
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      return Filled.failure(input, Batch.unexpected(e));
    }
  }

  static boolean ranOutOfMemory(Filled filled) {
    return !filled.done() && filled.faults().contains(WorkbookException.outOfMemory().reason());
  }

  private Filled fill() throws WorkbookException {
    String version = settings.inPlace() ? Targets.version(input.file()) : "";
    try (Workbook workbook = Workbook.open(input.file(), settings.text())) {
      if (settings.inPlace() && !workbook.isEditable()) {
        throw new WorkbookException(
            "only an ordinary .xlsx or .xlsm can be filled in place; leave out --in-place, and get a new .xlsx");
      }
      if (target.isPresent()) {
        workbook.requireFitsSheets();
        requireWritable(target.get(), version);
      }
      Calculator calculator = new Calculator(workbook);
      List<FormulaProblem> problems = new ArrayList<>(calculator.recompute());
      boolean hasFormulas = calculator.hasMidrankFormulas() || hasLiveResults(workbook);
      List<Result> results =
          agenda.resultsFor(new DataSheets(new ComputedBook(workbook, calculator)), hasFormulas);
      if (target.isPresent()) {
        Draft draft = new Draft(workbook);
        if (!results.isEmpty()) {
          draft.removeResultSheets();
          ResultSheets.add(draft, results, new Edition(settings.brief(), settings.live()));
        }
        problems.addAll(calculator.follow(draft));
        requireWritable(target.get(), version);
        draft.save(target.get(), settings.inPlace() ? Origin.USER : Origin.OUTPUT);
      }
      return new Filled(
          input.name(),
          true,
          target,
          calculator.hasMidrankFormulas() || results.isEmpty(),
          target.isEmpty() ? workbook.notes() : List.of(),
          results.stream().map(Result::outcome).toList(),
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
  private void requireWritable(Path file, String version) throws WorkbookException {
    if (!settings.inPlace()) {
      Targets.requireOurs(file);
    } else if (!Targets.version(file).equals(version)) {
      throw new WorkbookException(
          "another program saved it meanwhile, so it was left alone; run again");
    }
    Targets.requireClosed(file);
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
