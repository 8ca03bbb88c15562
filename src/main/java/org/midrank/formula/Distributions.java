package org.midrank.formula;

import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The distributions that stand beside a test. POI lacks most, and loses the tails of the others.
 */
final class Distributions {
  private Distributions() {}

  static void addTo(Builtins table) {
    add(table, "NORMSDIST", "n", a -> normal().cumulativeProbability(a.number(0)));
    add(table, "NORM.S.DIST", "nn", a -> at(normal(), a.number(0), a.number(1)));
    add(table, "NORMDIST NORM.DIST", "nnnn", a -> at(normal(a), a.number(0), a.number(3)));
    add(table, "NORMSINV NORM.S.INV", "n", a -> normal().inverseCumulativeProbability(a.number(0)));
    add(table, "NORMINV NORM.INV", "nnn", a -> normal(a).inverseCumulativeProbability(a.number(0)));
    add(table, "T.DIST", "nnn", a -> at(student(a), a.number(0), a.number(2)));
    add(table, "T.DIST.RT", "nn", a -> student(a).survivalProbability(a.number(0)));
    add(table, "T.DIST.2T", "nn", a -> tails(a, 2));
    add(table, "TDIST", "nnn", a -> tails(a, a.whole(2)));
    add(table, "T.INV", "nn", a -> student(a).inverseCumulativeProbability(a.number(0)));
    add(
        table,
        "TINV T.INV.2T",
        "nn",
        a -> a.number(0) > 1 ? Double.NaN : student(a).inverseSurvivalProbability(a.number(0) / 2));
    add(
        table,
        "CHISQ.DIST",
        "nnn",
        a -> a.number(0) < 0 ? Double.NaN : at(chiSquare(a), a.number(0), a.number(2)));
    add(table, "CHIDIST CHISQ.DIST.RT", "nn", a -> chiSquare(a).survivalProbability(a.number(0)));
    add(table, "CHISQ.INV", "nn", a -> chiSquare(a).inverseCumulativeProbability(a.number(0)));
    add(
        table,
        "CHIINV CHISQ.INV.RT",
        "nn",
        a -> chiSquare(a).inverseSurvivalProbability(a.number(0)));
    add(
        table,
        "FDIST F.DIST.RT",
        "nnn",
        a -> a.number(0) < 0 ? Double.NaN : fisher(a).survivalProbability(a.number(0)));
    add(table, "FINV F.INV.RT", "nnn", a -> fisher(a).inverseSurvivalProbability(a.number(0)));
    add(table, "BINOMDIST BINOM.DIST", "nnnn", Distributions::binomial);
    add(
        table,
        "CRITBINOM BINOM.INV",
        "nnn",
        a ->
            a.number(2) == 0 && a.number(1) == 1
                ? 0
                : BinomialDistribution.of(a.whole(0), a.number(1))
                    .inverseCumulativeProbability(a.number(2)));
  }

  private static void add(Builtins table, String names, String parameters, Builtins.Numeric body) {
    table.addNumeric(
        names,
        parameters,
        arguments -> {
          try {
            return body.apply(arguments);
          } catch (IllegalArgumentException outOfRange) {
            return Double.NaN;
          }
        });
  }

  private static double at(ContinuousDistribution distribution, double x, double cumulative) {
    return cumulative != 0 ? distribution.cumulativeProbability(x) : distribution.density(x);
  }

  private static ContinuousDistribution normal() {
    return NormalDistribution.of(0, 1);
  }

  private static ContinuousDistribution normal(Builtin.Arguments a) {
    return NormalDistribution.of(a.number(1), a.number(2));
  }

  private static ContinuousDistribution student(Builtin.Arguments a) {
    return TDistribution.of(a.whole(1));
  }

  private static ContinuousDistribution chiSquare(Builtin.Arguments a) {
    return ChiSquaredDistribution.of(a.whole(1));
  }

  private static ContinuousDistribution fisher(Builtin.Arguments a) {
    return FDistribution.of(a.whole(1), a.whole(2));
  }

  private static double tails(Builtin.Arguments a, int tails) {
    return a.number(0) < 0 || tails < 1 || tails > 2
        ? Double.NaN
        : tails * student(a).survivalProbability(a.number(0));
  }

  private static double binomial(Builtin.Arguments a) {
    int successes = a.whole(0);
    if (a.number(0) < 0 || successes > a.whole(1) || a.number(1) > Integer.MAX_VALUE) {
      return Double.NaN;
    }
    BinomialDistribution distribution = BinomialDistribution.of(a.whole(1), a.number(2));
    return a.number(3) != 0
        ? distribution.cumulativeProbability(successes)
        : distribution.probability(successes);
  }
}
