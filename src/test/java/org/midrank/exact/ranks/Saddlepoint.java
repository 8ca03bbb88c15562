package org.midrank.exact.ranks;

import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;

/**
 * The order of magnitude of a lower tail that is too large to count: Chernoff's bound, times the
 * leading factor of the saddlepoint approximation. It shares no code with the engine.
 */
final class Saddlepoint {
  /** The log of the bound on the number of outcomes, with its gradient and its Hessian. */
  private record Bound(double log, double count, double sum, double cc, double cs, double ss) {}

  private Saddlepoint() {}

  /** Roughly P(2T ≤ t). */
  static double atMost(TailCase given, long t) {
    long[] scores = given.scores();
    double odds =
        given.isSigned() ? 0 : Math.log((double) given.drawn / (given.items - given.drawn));
    double tilt = 0;
    Bound at = bound(given, scores, t, odds, tilt);
    if (at.sum <= 0) {
      return 1;
    }
    // Newton's method, with each step halved until it lowers the bound.
    for (double gain = 1; gain > 1e-3; ) {
      double slope = given.isSigned() ? 0 : at.cs / at.cc;
      double tiltStep = -(at.sum - slope * at.count) / (at.ss - slope * at.cs);
      double oddsStep = given.isSigned() ? 0 : -at.count / at.cc - slope * tiltStep;
      gain = 0;
      for (double part = 1; part > 1e-9 && gain == 0; part /= 2) {
        Bound next = bound(given, scores, t, odds + part * oddsStep, tilt + part * tiltStep);
        if (next.log < at.log) {
          gain = at.log - next.log;
          odds += part * oddsStep;
          tilt += part * tiltStep;
          at = next;
        }
      }
    }
    double outcomes =
        given.isSigned()
            ? given.items * Math.log(2)
            : LogBinomialCoefficient.value(given.items, given.drawn);
    double counts = given.isSigned() ? 1 : Math.sqrt(1 + 2 * Math.PI * at.cc);
    double variance = given.isSigned() ? at.ss : Math.max(0, at.ss - at.cs * at.cs / at.cc);
    return Math.exp(at.log - outcomes) / counts / (1 - tilt * Math.sqrt(2 * Math.PI * variance));
  }

  private static Bound bound(TailCase given, long[] scores, long t, double odds, double tilt) {
    double count = -Math.max(0, given.drawn);
    double sum = -(t + 0.5);
    double log = odds * count + tilt * sum;
    double cc = 0;
    double cs = 0;
    double ss = 0;
    for (int g = 0; g < scores.length; g++) {
      double logit = odds + tilt * scores[g];
      double lesser = Math.exp(-Math.abs(logit));
      double taken = given.ties[g] * (logit < 0 ? lesser : 1) / (1 + lesser);
      double variance = given.ties[g] * lesser / (1 + lesser) / (1 + lesser);
      log += given.ties[g] * (Math.max(0, logit) + Math.log1p(lesser));
      count += taken;
      sum += taken * scores[g];
      cc += variance;
      cs += variance * scores[g];
      ss += variance * scores[g] * scores[g];
    }
    return new Bound(log, count, sum, cc, cs, ss);
  }
}
