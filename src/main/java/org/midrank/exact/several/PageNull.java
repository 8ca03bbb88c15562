package org.midrank.exact.several;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.midrank.exact.Tails;
import org.midrank.exact.WorkLimitException;
import org.midrank.exact.several.AssociationNull.Scores;

/**
 * The exact null distribution of Page's L, given the ties in each row. L is a sum of independent
 * terms, one a subject, each distributed as Spearman's sum of products.
 */
public final class PageNull {
  /** Even two treatments pass the work limit before this many subjects. */
  private static final int MOST_VARYING_ROWS = 30_000;

  private PageNull() {}

  /**
   * The tails of L.
   *
   * @param doubledRanks for each subject, twice the midrank of each treatment within that subject
   * @throws WorkLimitException past the work limit
   */
  public static Tails tails(int[][] doubledRanks) {
    List<int[]> rows = new ArrayList<>();
    long observed = 0;
    long unit = 0;
    for (int[] ranks : doubledRanks) {
      int[] ties = ties(ranks);
      if (ties.length > 1) {
        rows.add(ties);
        unit = ArithmeticUtils.gcd(unit, Scores.of(ties).unit());
      }
      if (rows.size() > MOST_VARYING_ROWS) {
        throw new WorkLimitException();
      }
      for (int treatment = 0; treatment < ranks.length; treatment++) {
        observed += (long) treatment * (ranks[treatment] - ties[0] - 1);
      }
    }
    // The same work, and the same rounding, in any order of subjects.
    Comparator<int[]> byTies = Arrays::compare;
    rows.sort(byTies);
    int[] treatments = new int[doubledRanks[0].length];
    Arrays.fill(treatments, 1);
    StateBudget budget = new StateBudget();
    Map<int[], Masses> terms = new TreeMap<>(byTies);
    Masses sum = Masses.zero();
    for (int[] ties : rows) {
      Masses term =
          terms.computeIfAbsent(ties, t -> AssociationNull.products(treatments, t, budget));
      sum = sum.plus(term, Scores.of(ties).unit() / unit, budget);
    }
    return sum.tails(observed / Math.max(1, unit));
  }

  /** The sizes of a row's groups of equal ranks, ascending by rank. */
  private static int[] ties(int[] doubledRanks) {
    int[] counts = new int[2 * doubledRanks.length + 1];
    for (int rank : doubledRanks) {
      counts[rank]++;
    }
    return Arrays.stream(counts).filter(count -> count > 0).toArray();
  }
}
