package org.midrank.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.midrank.analysis.Outcome;

/**
 * What came of one workbook. It holds none of the workbook's data.
 *
 * @param name the input, as the user would know it
 * @param written empty where the workbook could not be read or written
 * @param faults what went wrong outside the analyses, each as a line without the file's name
 */
public record Filled(
    String name,
    Optional<Path> written,
    boolean hasFormulas,
    List<Outcome> outcomes,
    List<String> faults) {
  static Filled failure(Input input, String reason) {
    return new Filled(input.name(), Optional.empty(), false, List.of(), List.of(reason));
  }

  public boolean failed() {
    return !faults.isEmpty() || outcomes.stream().anyMatch(Outcome::failed);
  }
}
