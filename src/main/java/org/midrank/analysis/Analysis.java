package org.midrank.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.functions.report.Report;

/**
 * One test of some data.
 *
 * @param request narrowed to this analysis alone
 */
public record Analysis(String name, Request request, Design design, Reading reading) {
  public TestSpec test() {
    return request.test();
  }

  public TestCall call() {
    return new TestCall(request, design, reading.numberFormat());
  }

  Analysis named(String other) {
    return new Analysis(other, request, design, reading);
  }

  /** What to ask for to get this analysis alone. */
  public Map<Field, List<String>> settings() {
    return request.fields();
  }

  /** Computes the report. Bad input gives a failed outcome, never an exception. */
  public Outcome run() {
    Report report = call().report();
    return new Outcome(
        name,
        Optional.of(test()),
        reading.sheet(),
        Optional.of(report).filter(made -> made.failure().isEmpty()),
        report.failure().map(Cell.Failure::reason).orElse(""),
        reading.subset(),
        Stream.concat(reading.warnings().stream(), report.designCautions().stream()).toList());
  }
}
