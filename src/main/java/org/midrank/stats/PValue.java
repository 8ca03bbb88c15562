package org.midrank.stats;

/**
 * A p-value and how it was found.
 *
 * @param value from {@link #SMALLEST} to 1
 * @param method the method that really ran; never {@link PMethod#AUTO}
 * @param permutations how many {@link PMethod#MONTE_CARLO} drew; 0 for the other methods
 * @param standardError the error that drawing them leaves in the value; 0 for the other methods
 * @param noHit whether none of them was as extreme as the data. The value is then the least that so
 *     many permutations can give, and the true p may be far smaller
 */
public record PValue(
    double value, PMethod method, int permutations, double standardError, boolean noHit) {
  /** Smaller p-values are given as this: spreadsheets hold nothing less, and p is never 0. */
  public static final double SMALLEST = 1e-307;

  /**
   * A p-value that was not sampled.
   *
   * @param value from {@link #SMALLEST} to 1
   * @param method the method that ran
   */
  public PValue(double value, PMethod method) {
    this(value, method, 0, 0, false);
  }

  /**
   * Whether the test rejects. Probabilities within a relative 1e-12 count as equal.
   *
   * @param alpha the significance level
   * @return whether p ≤ α
   */
  public boolean rejectsAt(double alpha) {
    return value <= Probabilities.widen(alpha);
  }

  static PValue of(double value, PMethod method) {
    return new PValue(Probabilities.clamp(value), method);
  }
}
