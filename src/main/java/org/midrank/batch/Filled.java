package org.midrank.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.midrank.analysis.Outcome;

/**
 * What came of one workbook. It holds none of the workbook's data.
 *
 * @param name the input, as the user would know it
 * @param done false where the workbook could not be read or written
 * @param written its output, if there is one
 * @param notes what was guessed in reading it, where no result sheet says so
 * @param faults what went wrong outside the analyses, each as a line without the file's name
 */
public record Filled(
    String name,
    boolean done,
    Optional<Path> written,
    boolean hasFormulas,
    List<String> notes,
    List<Outcome> outcomes,
    List<String> faults) {
  static Filled failure(Input input, String reason) {
    return new Filled(
        input.name(), false, Optional.empty(), false, List.of(), List.of(), List.of(reason));
  }
}
