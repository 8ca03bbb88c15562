package org.midrank.functions.input;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;

/**
 * The outcomes in a range, sorted into successes, failures and cells that are not trials.
 *
 * @param failures each other outcome, in order of first appearance
 * @param missing each mark for a missing outcome; blanks are not listed
 */
public record OutcomeCounts(int successes, List<Count> failures, List<Count> missing) {
  /** How often one outcome occurs. */
  public record Count(String outcome, int cells) {}

  private static final Set<String> DASHES = Set.of("-", "--", "–", "—", "−");

  /**
   * Counts the outcomes. A dash is a failure where it stands against a plus, or is the only outcome
   * beside success; else it marks a missing one.
   *
   * @throws InputException for an error cell, and where no cell is a trial
   */
  public static OutcomeCounts of(Grid outcomes, Cell success) {
    String wanted = key(success);
    if (wanted.isEmpty()) {
      throw InputException.value("the value that counts as a success is empty");
    }
    Map<String, Count> counts = count(outcomes);
    boolean dashFails =
        counts.containsKey("+")
            || counts.keySet().stream().allMatch(k -> k.equals(wanted) || isMissing(k, wanted));
    Count successes = counts.remove(wanted);
    Map<String, Count> missing = new LinkedHashMap<>(counts);
    missing.keySet().removeIf(k -> !isMissing(k, wanted) || (dashFails && DASHES.contains(k)));
    counts.keySet().removeAll(missing.keySet());
    if (successes == null && counts.isEmpty()) {
      throw InputException.num("no cell holds an outcome");
    }
    return new OutcomeCounts(
        successes == null ? 0 : successes.cells(),
        List.copyOf(counts.values()),
        List.copyOf(missing.values()));
  }

  /** Beside {@code done}, {@code not done} is the other outcome, and no mark. */
  private static boolean isMissing(String key, String success) {
    return MissingMarks.isSure(key) && !key.equals("not " + success) && !key.equals("un" + success);
  }

  public int trials() {
    return successes + failures.stream().mapToInt(Count::cells).sum();
  }

  private static Map<String, Count> count(Grid outcomes) {
    Map<String, Count> counts = new LinkedHashMap<>();
    Map<Cell, String> keys = new HashMap<>();
    int rows = SampleReader.usedRows("outcomes", outcomes);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < outcomes.columns(); column++) {
        Cell cell = outcomes.cell(row, column);
        if (cell instanceof Cell.Failure failure) {
          String place = SampleReader.place("outcomes", outcomes, row, column);
          throw InputException.errorIn(place, failure);
        }
        counts.compute(
            keys.computeIfAbsent(cell, OutcomeCounts::key),
            (key, old) ->
                old == null
                    ? new Count(Labels.text(cell), 1)
                    : new Count(old.outcome(), old.cells() + 1));
      }
    }
    counts.remove("");
    return counts;
  }

  /** Hosts pass TRUE as 1, and a number may be stored as text. */
  private static String key(Cell cell) {
    String key = Labels.key(cell);
    NumberText.Reading reading = NumberText.read(key);
    if (reading.kind() == NumberText.Kind.NUMBER) {
      return Words.exact(reading.value());
    }
    return key.equals("true") ? "1" : key.equals("false") ? "0" : key;
  }
}
