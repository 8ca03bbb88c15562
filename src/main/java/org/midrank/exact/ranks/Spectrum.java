package org.midrank.exact.ranks;

/**
 * Where the characteristic function φ can matter. With V the variance of the number of coins up and
 * ψ(θ) the sum of variance × exp(iθ·score), |φ(θ, α)| ≤ exp(Re(exp(iα)·ψ) − V). So only frequencies
 * with a large ψ need a look, and a {@link Scan} finds them all, the side peaks of heavy ties
 * included.
 */
final class Spectrum {
  /** The frequency numerator / period turns, at which most scores are in phase. */
  record Peak(long numerator, int period) {
    static final Peak ZERO = new Peak(0, 1);

    double distance(long j, long points) {
      return (j * period - numerator * points) / ((double) points * period);
    }
  }

  /** Terms below this, which is exp(−rarity), are left out. */
  final double negligible;

  final double rarity;

  /** The number of angles α in a turn, and the count of coins that they select. */
  final long angles;

  final long count;

  final Scan.Spread spread;

  /** Frequencies with a smaller |ψ| have no term that matters. */
  final double smallestPsi;

  private final boolean tossed;
  private final double variance;

  /** How fast the root of 2(V − ψ) can change with θ. */
  private final double speed;

  Spectrum(Tilt tilt, Coins coins, double rarity) {
    this.rarity = rarity;
    negligible = StrictMath.exp(-rarity);
    tossed = tilt.urn.isTossed();
    spread = Scan.Spread.of(coins);
    variance = spread.variance();
    double carrier = tossed ? variance * spread.meanScore() * spread.meanScore() : 0;
    speed = Math.sqrt(spread.curvature() + carrier);
    count = tossed ? 0 : tilt.urn.drawn() - coins.countBefore(coins.upright);
    double inPlay = 0;
    double expected = 0;
    double collisions = 0;
    for (int i = coins.from; i < coins.to && !tossed; i++) {
      double p = coins.chance(i);
      inPlay += coins.weight[i];
      expected += coins.weight[i] * (i < coins.upright ? -p : p);
      collisions += coins.weight[i] * p * p;
    }
    double countReach = Tilt.deviation(variance, 1, rarity) + Math.abs(expected - (double) count);
    angles = (long) Math.min(countReach, inPlay) + 1;
    double smallest = variance - rarity;
    // A small sample needs Cauchy's bound on a wider circle than the unit one, which gives V.
    for (double r = 1.1; !tossed && coins.upright == 0 && r < 1e4; r *= 1.1) {
      double slack = count * StrictMath.log(r) + expected - collisions * (1 + r * r) / 2 - rarity;
      smallest = Math.max(smallest, slack / r);
    }
    smallestPsi = smallest;
  }

  /** About how many turns of θ a full peak covers. */
  double peakWidth() {
    return Math.sqrt(2 * rarity) / (Math.PI * Math.max(speed, 1));
  }

  /** About how many angles a frequency needs. */
  double anglesNeeded() {
    return Math.min((double) angles, 1 + angles * Math.sqrt(2 * rarity / variance) / Math.PI);
  }

  /** Whether a frequency with this ψ can have a term that is not negligible. */
  boolean matters(double psiRe, double psiIm) {
    return tossed
        ? psiRe >= smallestPsi
        : smallestPsi <= 0 || psiRe * psiRe + psiIm * psiIm >= smallestPsi * smallestPsi;
  }

  /** How many turns from a frequency that does not matter the nearest one that does must be. */
  double clearance(double psiRe, double psiIm) {
    double psi = tossed ? psiRe : Math.sqrt(psiRe * psiRe + psiIm * psiIm);
    double room = Math.sqrt(2 * (variance - psi)) - Math.sqrt(2 * (variance - smallestPsi));
    return room / (2 * Math.PI * speed);
  }

  /** Starts a product at the angles that matter, and returns the index of the first. */
  long startAngles(Product product, double psiRe, double psiIm) {
    long first = -(angles / 2);
    long last = first + angles - 1;
    double cosine = (variance - rarity) / Math.sqrt(psiRe * psiRe + psiIm * psiIm);
    if (!tossed && cosine > -0.9) {
      double middle = -StrictMath.atan2(psiIm, psiRe) * angles / (2 * Math.PI);
      double half = StrictMath.acos(Math.min(1, cosine)) * angles / (2 * Math.PI);
      first = (long) Math.ceil(middle - half);
      last = (long) Math.floor(middle + half);
    }
    product.start(first, (int) (last - first + 1), angles);
    return first;
  }
}
