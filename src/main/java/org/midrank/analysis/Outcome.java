package org.midrank.analysis;

import java.util.List;
import java.util.Optional;
import org.midrank.functions.report.Report;

/**
 * What came of an analysis. It holds none of the data, so any number can be kept for a summary.
 *
 * @param name the name of the analysis
 * @param test empty where the failure came before a test was known
 * @param sheet the sheet that the data are on, or empty text
 * @param report present unless it failed
 * @param reason why it failed, as a clause without a full stop; else empty text
 * @param subset the conditions on the rows, or empty text
 * @param warnings sentences that belong beside the finding; ordinary data have none
 */
public record Outcome(
    String name,
    Optional<TestSpec> test,
    String sheet,
    Optional<Report> report,
    String reason,
    String subset,
    List<String> warnings) {

  /** An analysis that could not be run, or the lack of anything to analyse. */
  public static Outcome failure(String name, Optional<TestSpec> test, String sheet, String reason) {
    return new Outcome(name, test, sheet, Optional.empty(), reason, "", List.of());
  }

  public boolean failed() {
    return report.isEmpty();
  }

  /** A figure for the summary; NaN where there is none. */
  public double number(Report.Role role) {
    return report.map(found -> found.number(role)).orElse(Double.NaN);
  }

  /** The option word of the method that ran, or empty text. */
  public String method() {
    return report.map(Report::method).orElse("");
  }

  /** The finding, or the reason for failure, as a sentence. */
  public String finding() {
    return report
        .map(Report::finding)
        .orElseGet(() -> "No result: " + reason + (reason.endsWith(".") ? "" : "."));
  }
}
