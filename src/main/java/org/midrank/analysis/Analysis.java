package org.midrank.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.functions.report.Report;

/**
 * One test of some data, as the batch tool or the dialog asks for it.
 *
 * @param name its title; where blank, it is named after its data
 * @param options as words or numbers. Those that do not apply to the test are ignored
 * @param notes sentences on what was left out in finding the data, such as a row of totals
 */
public record Analysis(
    String name, TestKind test, Design design, Map<Option, Cell> options, List<String> notes) {
  public Analysis {
    name = name.isBlank() ? Naming.of(design) : name.strip();
    options = Map.copyOf(options);
    notes = List.copyOf(notes);
  }

  /** Computes the report. Bad input gives a failed outcome, never an exception. */
  public Outcome run() {
    String sheet = design.sources().isEmpty() ? "" : design.sources().get(0).sheet();
    return InputException.attempt(
        () -> {
          Report report = new TestCall(this).report();
          return report
              .failure()
              .map(
                  failure ->
                      Outcome.failure(
                          name,
                          Optional.of(test),
                          sheet,
                          DesignChecks.explain(design, failure.reason())))
              .orElseGet(
                  () -> new Outcome(name, Optional.of(test), sheet, Optional.of(report), ""));
        },
        cause -> Outcome.failure(name, Optional.of(test), sheet, cause.reason()));
  }
}
