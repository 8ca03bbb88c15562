package org.midrank.functions.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Groups;
import org.midrank.stats.PairTest;

/** What the reference cases leave out: refusals, far tails, and the least p of a design. */
class PairwiseTest {
  @Test
  void theLeastAdjustedPIsThatOfSamplesAtOppositeEnds() {
    Pairwise sixSubjects = pairs(true, mixed(6, 3), Cell.empty());
    assertThat(sixSubjects.leastAdjustedP()).isEqualTo(3 * 2 / 64.0);
    assertThat(pairs(true, mixed(6, 3), Cell.of(2)).leastAdjustedP()).isEqualTo(2 * 2 / 64.0);
    assertClose(sixSubjects.with(PairTest.DUNN).leastAdjustedP(), 3 * twoSided(12 / Math.sqrt(12)));
    Pairwise eightGroups = pairs(false, mixed(2, 8), Cell.empty());
    assertClose(eightGroups.leastAdjustedP(), 28 * twoSided(14 / Math.sqrt(16 * 17 / 12.0)));
    assertClose(
        pairs(false, mixed(4, 3), Cell.empty()).with(PairTest.RANKSUM).leastAdjustedP(), 6 / 70.0);
  }

  /** Two values span q when their difference does, and in a far tail the pairs' chances add up. */
  @Test
  void theRangeKeepsItsAccuracyInTheFarTail() {
    for (int k : new int[] {2, 3, 20}) {
      Grid data = Grid.of(400, k, (row, column) -> Cell.of(column));
      Pairwise.Row row = pairs(false, data, Cell.of(1)).with(PairTest.DSCF).rows().get(0);
      assertClose(row.adjusted().value(), k * (k - 1) / 2.0 * twoSided(Math.sqrt(799)));
    }
  }

  @Test
  void conoversTestIsRefusedWhereItsTWouldBeInfinite() {
    Grid ordered = Grid.of(6, 3, (row, column) -> Cell.of(column));
    for (boolean matched : new boolean[] {false, true}) {
      assertThatThrownBy(pairs(matched, ordered, Cell.empty()).with(PairTest.CONOVER)::rows)
          .hasMessageContaining("use Dunn's test");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "false,DUNN",
    "false,CONOVER",
    "false,RANKSUM",
    "false,DSCF",
    "true,SIGNRANK",
    "true,DUNN",
    "true,CONOVER",
    "true,NEMENYI"
  })
  void equalValuesGiveOne(boolean matched, PairTest test) {
    Grid same = Grid.of(4, 3, (row, column) -> Cell.of(7));
    assertThat(pairs(matched, same, Cell.empty()).with(test).rows())
        .hasSize(3)
        .allSatisfy(row -> assertClose(row.p().value(), 1));
  }

  @Test
  void aControlMustNameASample() {
    assertThat(pairs(false, mixed(3, 3), Cell.of(0)).control()).isEmpty();
    assertThatThrownBy(() -> pairs(false, mixed(3, 3), Cell.of("placebo")))
        .hasMessageContainingAll("placebo", "but must be", "3");
  }

  /** Values that all differ, in no order. */
  private static Grid mixed(int rows, int columns) {
    return Grid.of(rows, columns, (row, column) -> Cell.of((row * columns + column) * 37 % 101));
  }

  private static Pairwise pairs(boolean matched, Grid data, Cell control) {
    Arguments arguments =
        new Arguments(List.of(Groups.DATA, Pairwise.CONTROL), List.of(data, control));
    return Pairwise.of(
        matched ? SeveralTest.friedman(arguments) : SeveralTest.kruskal(arguments), arguments);
  }

  private static double twoSided(double z) {
    return 2 * NormalDistribution.of(0, 1).survivalProbability(z);
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-7));
  }
}
