package org.midrank.functions.report;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;
import org.midrank.stats.Alternative;
import org.midrank.stats.PMethod;
import org.midrank.stats.PValue;

/** Says when a design is too small for its test to reject, whatever the values. */
final class Reach {
  private static final int MOST_SUGGESTED = 10_000;

  private Reach() {}

  /**
   * One sentence where the test cannot reject, else none.
   *
   * @param leastP a bound below every p that the exact test can give with this design
   * @param leastPWith the least p with a given number of {@code units}
   * @param units such as {@code values in each sample}
   */
  static List<String> cautions(
      Verdict verdict, double leastP, IntToDoubleFunction leastPWith, String units) {
    if (verdict.rejects() || reaches(leastP, verdict)) {
      return List.of();
    }
    return List.of(
        cannotReject("so few data", verdict)
            + ", however they fall; it can with "
            + IntStream.rangeClosed(2, MOST_SUGGESTED)
                .filter(n -> reaches(leastPWith.applyAsDouble(n), verdict))
                .mapToObj(Integer::toString)
                .findFirst()
                .orElse("more")
            + " "
            + units
            + ".");
  }

  /** For a test whose most extreme outcome is that all of so many signs agree. */
  static List<String> ofSigns(Verdict verdict, int signs, String units) {
    IntToDoubleFunction leastP = n -> tails(verdict) * Math.pow(0.5, n);
    return signs == 0 ? List.of() : cautions(verdict, leastP.applyAsDouble(signs), leastP, units);
  }

  /**
   * The same for a test whose least p depends on the ties.
   *
   * @param leastP with these ties; it is only asked for when the test does not reject
   * @param untiedLeastP without ties
   */
  static List<String> cautions(
      Verdict verdict,
      DoubleSupplier leastP,
      double untiedLeastP,
      IntToDoubleFunction leastPWith,
      String units) {
    if (verdict.rejects()) {
      return List.of();
    }
    return reaches(untiedLeastP, verdict)
        ? given(verdict, leastP.getAsDouble(), "so many ties")
        : cautions(verdict, leastP.getAsDouble(), leastPWith, units);
  }

  /**
   * One sentence where what an exact test holds fixed keeps it from rejecting, else none.
   *
   * @param fixed such as {@code so many ties}
   */
  static List<String> given(Verdict verdict, double leastP, String fixed) {
    return verdict.rejects() || reaches(leastP, verdict)
        ? List.of()
        : List.of(cannotReject(fixed, verdict) + ", however the data fall; it needs more data.");
  }

  /** An approximation might reject where the exact test cannot, but only by its error. */
  private static String cannotReject(String cause, Verdict verdict) {
    return "With "
        + cause
        + (verdict.isExact() ? " the test" : " the exact test")
        + " cannot reject at α = "
        + Phrases.alpha(verdict.alpha());
  }

  /** The chance of one way to deal values to groups of these sizes. */
  static double oneDeal(int... sizes) {
    double logWays = 0;
    int dealt = 0;
    for (int size : sizes) {
      dealt += size;
      logWays += LogBinomialCoefficient.value(dealt, size);
    }
    return Math.exp(-logWays);
  }

  static int tails(Verdict verdict) {
    return verdict.alternative() == Alternative.TWO_SIDED ? 2 : 1;
  }

  static boolean reaches(double p, Verdict verdict) {
    // NaN is the product of more orders and a smaller chance than a double holds.
    return Double.isNaN(p) || new PValue(p, PMethod.EXACT).rejectsAt(verdict.alpha());
  }
}
