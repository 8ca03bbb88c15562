package org.midrank.functions.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;

class OutcomeCountsTest {
  @ParameterizedTest
  @CsvSource({
    "yes|no|not recorded|NA|?|yes, yes, 2, 3",
    "present|absent|absent|Unknown, present, 1, 3",
    "alive|dead|lost, alive, 1, 3",
    "done|not done|n/a, done, 1, 2",
    "known|unknown|known, known, 2, 3",
    "missing|found|missing, missing, 2, 3",
    "+|-|-|?, +, 1, 3",
    "x|-|not recorded, x, 1, 2",
    "yes|no|-, yes, 1, 2"
  })
  void marksForMissingAreNoTrials(String cells, String success, int successes, int trials) {
    String[] texts = cells.split("\\|", -1);
    Grid outcomes = Grid.of(texts.length, 1, (row, column) -> Cell.of(texts[row]));

    OutcomeCounts counts = OutcomeCounts.of(outcomes, Cell.of(success));

    assertThat(counts.successes()).isEqualTo(successes);
    assertThat(counts.trials()).isEqualTo(trials);
  }
}
