package org.midrank.analysis;

import java.util.Optional;
import org.midrank.functions.report.Report;

/** One test of some data: a request, as far as it has been looked up in a workbook. */
public record Analysis(String name, Request request, Design design, Reading reading) {
  public TestSpec test() {
    return request.test();
  }

  public TestCall call() {
    return new TestCall(request, design);
  }

  Analysis named(String other) {
    return new Analysis(other, request, design, reading);
  }

  /** Computes the report. Bad input gives a failed outcome, never an exception. */
  public Outcome run() {
    Report report = call().report();
    return report
        .failure()
        .map(
            failure ->
                Outcome.failure(name, Optional.of(test()), reading.sheet(), failure.reason()))
        .orElseGet(
            () -> new Outcome(name, Optional.of(test()), reading.sheet(), Optional.of(report), ""));
  }
}
