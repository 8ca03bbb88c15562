package org.midrank.analysis;

import java.util.Optional;
import org.midrank.sheet.model.FreeName;

/**
 * What a result sheet is laid out from. Unlike its outcome, it holds on to the data.
 *
 * @param analysis empty where the failure came before there was one
 */
public record Result(Optional<Analysis> analysis, Outcome outcome) {
  /** Runs an analysis. */
  public static Result of(Analysis analysis) {
    return new Result(Optional.of(analysis), analysis.run());
  }

  public static Result failure(Outcome outcome) {
    return new Result(Optional.empty(), outcome);
  }

  /** A name for its sheet, which the host must still make legal and unique. */
  public String sheetName() {
    String test = outcome.test().map(TestSpec::shortTitle).orElse("Result");
    return outcome.name().isBlank()
        ? test
        : Naming.cut(test + " - " + outcome.name(), FreeName.LONGEST);
  }
}
