package org.midrank.exact.several;

import java.util.Arrays;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.midrank.exact.Tails;

/**
 * The exact null distributions of Spearman's and Kendall's statistics, given the ties in both
 * variables: every pairing is equally likely. A variable's ties are the sizes of its groups of
 * equal values, ascending by value. Each method may throw {@link
 * org.midrank.exact.WorkLimitException}.
 */
public final class AssociationNull {
  /** Midranks, less the lowest, as the smallest whole numbers; doubled, they are unit × score. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
  record Scores(long[] values, long unit) {
    static Scores of(int[] ties) {
      long[] doubled = new long[ties.length];
      for (int i = 1; i < ties.length; i++) {
        doubled[i] = doubled[i - 1] + ties[i - 1] + ties[i];
      }
      long unit = Math.max(1, Arrays.stream(doubled).reduce(0, ArithmeticUtils::gcd));
      return new Scores(Arrays.stream(doubled).map(rank -> rank / unit).toArray(), unit);
    }
  }

  private AssociationNull() {}

  /**
   * The tails of the sum of the products of midranks, which orders pairings as Spearman's r does.
   *
   * @param xLevels for each pair, the index of its group among x's ties
   * @param yLevels likewise for y
   */
  public static Tails ofProducts(int[] xTies, int[] yTies, int[] xLevels, int[] yLevels) {
    long[] xScores = Scores.of(xTies).values();
    long[] yScores = Scores.of(yTies).values();
    long observed = 0;
    for (int pair = 0; pair < xLevels.length; pair++) {
      observed += xScores[xLevels[pair]] * yScores[yLevels[pair]];
    }
    return products(xTies, yTies, new StateBudget()).tails(observed);
  }

  /** The tails of Kendall's S, the concordant pairs less the discordant ones. */
  public static Tails ofConcordance(int[] xTies, int[] yTies, long observed) {
    boolean swap = TableWalk.states(xTies) < TableWalk.states(yTies);
    return TableWalk.masses(
            swap ? yTies : xTies,
            swap ? xTies : yTies,
            (row, column, balance) -> balance,
            new StateBudget())
        .tails(observed);
  }

  /** The masses of the sum of the products of {@link Scores}. */
  static Masses products(int[] rows, int[] columns, StateBudget budget) {
    if (TableWalk.states(rows) < TableWalk.states(columns)) {
      return products(columns, rows, budget);
    }
    long[] rowScores = Scores.of(rows).values();
    long[] columnScores = Scores.of(columns).values();
    return TableWalk.masses(
        rows, columns, (row, column, balance) -> rowScores[row] * columnScores[column], budget);
  }
}
