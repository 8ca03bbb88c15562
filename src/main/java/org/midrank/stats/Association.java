package org.midrank.stats;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.LogFactorial;
import org.apache.commons.numbers.core.Sum;
import org.midrank.exact.Tails;

/**
 * Two paired variables, under the null hypothesis that every pairing is equally likely. One may be
 * the group that a value of the other is from. It is what the tests of Spearman, Kendall,
 * Jonckheere, and Brunner and Munzel share.
 */
final class Association {
  private static final double FEW_OUTCOMES = 1e9;

  /** The variable with the largest tie, which need not be shuffled. */
  final Margin rows;

  final Margin columns;

  /** The column of each pair, ascending by row and then by column. */
  private final int[] sorted;

  Association(Margin x, Margin y) {
    Require.that(x.size() == y.size(), "paired samples must have the same size");
    boolean swap = x.ties[x.commonest()] < y.ties[y.commonest()];
    rows = swap ? y : x;
    columns = swap ? x : y;
    long[] pairs = new long[x.size()];
    Arrays.setAll(pairs, i -> (long) rows.levels[i] << Integer.SIZE | columns.levels[i]);
    Arrays.sort(pairs);
    sorted = Arrays.stream(pairs).mapToInt(pair -> (int) pair).toArray();
  }

  int size() {
    return sorted.length;
  }

  boolean isConstant() {
    return rows.ties.length == 1 || columns.ties.length == 1;
  }

  /** How many pairs are outside the commonest row. Their columns decide any statistic. */
  int moving() {
    return size() - rows.ties[rows.commonest()];
  }

  /**
   * The column of each pair, in a new array: first the rows above the commonest, then those below,
   * and last that row itself. It owes nothing to the order in which the pairs were given.
   */
  int[] rotatedColumns() {
    return rotated(sorted);
  }

  /** The row of each pair, in the same order. */
  int[] rotatedRows() {
    return rotated(Margin.levelsInOrder(rows.ties));
  }

  private int[] rotated(int[] levels) {
    int start = Arrays.stream(rows.ties, 0, rows.commonest() + 1).sum();
    return IntStream.range(0, size()).map(i -> levels[(start + i) % size()]).toArray();
  }

  /**
   * The p-value of a statistic that rises with the association; 1 when a variable is constant.
   *
   * @param approximation the one approximate method that the test has
   * @param exact is only asked when both variables vary, and do not go together perfectly
   */
  PValue pValue(
      Alternative alternative,
      PMethod method,
      PMethod approximation,
      DoubleSupplier exact,
      BooleanSupplier approximable,
      DoubleSupplier approximate,
      Supplier<PValue> sampled) {
    if (method != approximation
        && method != PMethod.AUTO
        && method != PMethod.EXACT
        && method != PMethod.MONTE_CARLO) {
      throw Require.unsuited(method);
    }
    if (isConstant()) {
      return PValue.of(1, method == approximation ? method : PMethod.EXACT);
    }
    Supplier<PValue> approximateP = () -> PValue.of(approximate.getAsDouble(), approximation);
    return method == approximation
        ? approximateP.get()
        : WorkLimit.pValue(
            method,
            () -> asFraction(exactP(alternative, exact), splits()),
            approximable,
            approximateP,
            sampled);
  }

  private double exactP(Alternative alternative, DoubleSupplier general) {
    boolean rising = Arrays.equals(sorted, extreme(true));
    if (rising || Arrays.equals(sorted, extreme(false))) {
      double chance = chance(sorted);
      return p(rising ? new Tails(1, chance) : new Tails(chance, 1), alternative);
    }
    return general.getAsDouble();
  }

  /** Into how many equally likely ways the rows split the pairs. */
  private double splits() {
    LogFactorial logFactorial = LogFactorial.create();
    double ties = Arrays.stream(rows.ties).mapToDouble(logFactorial::value).sum();
    return StrictMath.exp(logFactorial.value(size()) - ties);
  }

  /** Rounds to a whole number of outcomes where they are few, so that 1/20 is met exactly. */
  static double asFraction(double p, double outcomes) {
    return outcomes < FEW_OUTCOMES ? Math.rint(p * outcomes) / Math.rint(outcomes) : p;
  }

  /** One tail, or twice the smaller. */
  static double p(Tails tails, Alternative alternative) {
    return switch (alternative) {
      case LESS -> tails.atMost();
      case GREATER -> tails.atLeast();
      case TWO_SIDED -> 2 * Math.min(tails.atMost(), tails.atLeast());
    };
  }

  /** With two levels in a variable, r and tau order the pairings as the rank sum does. */
  boolean isTwoSamples() {
    return rows.ties.length == 2 || columns.ties.length == 2;
  }

  double rankSumP(Alternative alternative) {
    Margin side = rows.ties.length == 2 ? rows : columns;
    Margin other = side == rows ? columns : rows;
    return RankSumTest.of(where(side, 1, other), where(side, 0, other)).exactP(alternative);
  }

  private static Values where(Margin side, int level, Margin other) {
    return Values.of(
        IntStream.range(0, side.size())
            .filter(i -> side.levels[i] == level)
            .mapToDouble(i -> other.levels[i])
            .toArray());
  }

  /** The exact p-value of the most extreme pairing of these values. */
  double smallestP(Alternative alternative) {
    return Probabilities.clamp(
        p(new Tails(chance(extreme(false)), chance(extreme(true))), alternative));
  }

  /** As {@link #sorted}, for the pairing in which the columns rise with the rows, or fall. */
  private int[] extreme(boolean rising) {
    int[] ascending = Margin.levelsInOrder(columns.ties);
    int[] extreme = new int[size()];
    for (int row = 0, start = 0; row < rows.ties.length; start += rows.ties[row++]) {
      int length = rows.ties[row];
      System.arraycopy(ascending, rising ? start : size() - start - length, extreme, start, length);
    }
    return extreme;
  }

  /** The chance of one table: Π row! Π column! / (n! Π cell!). */
  private double chance(int[] table) {
    LogFactorial logFactorial = LogFactorial.create();
    Sum log = Sum.of(-logFactorial.value(size()));
    for (int tie : columns.ties) {
      log.add(logFactorial.value(tie));
    }
    int start = 0;
    for (int tie : rows.ties) {
      log.add(logFactorial.value(tie));
      for (int i = start + 1, cell = start; i <= start + tie; i++) {
        if (i == start + tie || table[i] != table[cell]) {
          log.add(-logFactorial.value(i - cell));
          cell = i;
        }
      }
      start += tie;
    }
    return StrictMath.exp(log.getAsDouble());
  }

  /**
   * Whether the margins show the approximation to be good, or at least better than sampling. The
   * terms are those of Edgeworth's series at a two-sided p of .005, for the statistic's skewness,
   * steps and kurtosis, which are about the products of the two variables' own.
   *
   * @param skewing how many times the usual effect skewness has on the statistic
   * @param steps the cost of one random permutation
   */
  boolean isSmooth(double skewing, long steps) {
    double skewness = skewing * Math.abs(rows.skewness() * columns.skewness());
    double step = rows.step() * columns.step();
    double kurtosis =
        (Math.abs(rows.excessKurtosis()) + 1) * (Math.abs(columns.excessKurtosis()) + 1);
    return (3.6 * skewness + 1.55 * step) / Math.sqrt(size()) + 1.8 * kurtosis / size()
        <= MonteCarlo.errorToBeat(steps, 2);
  }
}
