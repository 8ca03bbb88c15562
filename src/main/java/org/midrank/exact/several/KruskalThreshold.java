package org.midrank.exact.several;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The observed H, to compare others with. Given the ties, H rises with the distance √Σ (Sᵢ − E
 * Sᵢ)²/nᵢ of the doubled rank sums from their means, and equally with Σ Sᵢ²/nᵢ. The distance
 * settles the clear cases in floating point, and the close ones are settled in integers.
 */
final class KruskalThreshold {
  private final double distance;

  /** Hundreds of times the rounding error of a distance, whose terms are below 2n². */
  private final double tolerance;

  private final BigInteger commonMultiple;
  private final BigInteger observed;

  KruskalThreshold(int[] sizes, long[] sums) {
    long n = Arrays.stream(sizes).sum();
    double squares = 0;
    BigInteger product = BigInteger.ONE;
    for (int g = 0; g < sizes.length; g++) {
      double deviation = (double) (sums[g] - sizes[g] * (n + 1));
      squares += deviation * deviation / sizes[g];
      product = product.multiply(BigInteger.valueOf(sizes[g]));
    }
    distance = Math.sqrt(squares);
    tolerance = 1e-12 * (double) (n * n);
    commonMultiple = product;
    observed = weightedSquares(sizes, sums);
  }

  boolean isZero() {
    return distance == 0;
  }

  /** Above this squared distance, sums that move by at most {@code radius} must reach H. */
  double certainAbove(double radius) {
    double outer = distance + radius + tolerance;
    return outer * outer;
  }

  /** Below this squared distance, sums that move by at most {@code radius} cannot reach H. */
  double impossibleBelow(double radius) {
    double inner = Math.max(0, distance - radius - tolerance);
    return inner * inner;
  }

  boolean isReachedBy(int[] sizes, long[] sums) {
    return weightedSquares(sizes, sums).compareTo(observed) >= 0;
  }

  private BigInteger weightedSquares(int[] sizes, long[] sums) {
    BigInteger total = BigInteger.ZERO;
    for (int g = 0; g < sizes.length; g++) {
      BigInteger weight = commonMultiple.divide(BigInteger.valueOf(sizes[g]));
      total = total.add(BigInteger.valueOf(sums[g]).pow(2).multiply(weight));
    }
    return total;
  }
}
