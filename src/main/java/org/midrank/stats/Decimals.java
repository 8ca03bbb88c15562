package org.midrank.stats;

import java.math.BigDecimal;
import java.util.stream.IntStream;

/**
 * Decimal arithmetic on doubles, so that 0.3 − 0.1 ties with 0.5 − 0.3 while typed values that
 * differ never tie. No single tolerance can do both: 99999.9 − 99999.8 is further from 0.1 than the
 * typed 0.099999999999 is. But a typed value is the double nearest to a short decimal, and what a
 * subtraction leaves is not, and ends in zero bits that bound its error.
 */
final class Decimals {
  private static final int DIGITS = 15;

  /** A computed value is seldom by chance the double nearest to a decimal this short. */
  private static final int TYPED_DIGITS = 13;

  private static final int SURELY_TYPED_DIGITS = 11;

  private static final int LAST_EXACT_POWER = 22;
  private static final int LAST_POWER = 308;
  private static final double LAST_EXACT_WHOLE = 0x1p53;

  /** The error of a difference of 6-digit operands, in units of their last digit. */
  private static final double SUBTRACTION_ERROR = 3e-10;

  /** The same for 9 digits; trusted only as far as the zero bits bear it out. */
  private static final double LONG_SUBTRACTION_ERROR = 3e-7;

  /** Computed values that are relatively further apart than this never tie. */
  private static final double WIDEST_TIE = 1e-9;

  /** Makes a short decimal of any mean of up to 16 whole numbers, and of any time of day. */
  private static final int COMMON_DENOMINATOR = 27 * 7 * 11 * 13;

  private static final double[] POWERS =
      IntStream.rangeClosed(0, LAST_POWER).mapToDouble(k -> Double.parseDouble("1E" + k)).toArray();

  private Decimals() {}

  /** The short decimal that a value stands for, where rounding errors hide one; else the value. */
  static double clean(double value) {
    double size = Math.abs(value);
    if (isWhole(size) || size < Double.MIN_NORMAL) {
      return value + 0.0;
    }
    int place = lastPlace(size);
    long digits = digits(size, place);
    boolean decimal = compose(digits, place) == size;
    if (decimal && digits % 10_000 == 0) {
      return value;
    }
    boolean looksTyped = decimal && digits % 100 == 0;
    double cleaned = snap(size, roundTo(digits, 10_000_000_000L), digits, place, looksTyped);
    if (cleaned == size) {
      cleaned = snap(size, roundTo(digits, 10_000), digits, place, looksTyped);
    }
    if (cleaned == size && !looksTyped) {
      cleaned = nearFraction(size, Math.max(2 * lowestBit(size), savingError(size)));
    }
    return Math.copySign(cleaned, value) + 0.0;
  }

  /** a − b for cleaned values: the decimal difference, wherever 15 digits hold both. */
  static double difference(double a, double b) {
    if (same(a, b)) {
      return 0;
    }
    if (a == 0 || b == 0 || (isWhole(a) && isWhole(b))) {
      return a - b;
    }
    double duration = Durations.difference(a, b);
    if (!Double.isNaN(duration)) {
      return duration + 0.0;
    }
    int place = lastPlace(Math.max(Math.abs(a), Math.abs(b)));
    long digitsOfA = digits(a, place);
    long digitsOfB = digits(b, place);
    boolean decimal = compose(digitsOfA, place) == a && compose(digitsOfB, place) == b;
    double difference = decimal ? compose(digitsOfA - digitsOfB, place) : a - b;
    boolean typed =
        (decimal && digitsOfA % 100 == 0 && digitsOfB % 100 == 0)
            || (looksTyped(a) && looksTyped(b));
    return typed
        ? difference
        : Math.copySign(
            nearFraction(Math.abs(difference), 2 * (Math.ulp(a) + Math.ulp(b))), difference);
  }

  /** The point between two cleaned values, halfway when {@code weight} is 0.5. */
  static double between(double a, double b, double weight) {
    if (a == b || weight == 0) {
      return a;
    }
    double sum = difference(a, -b);
    if (weight == 0.5 && Double.isFinite(sum)) {
      return sum / 2;
    }
    BigDecimal start = BigDecimal.valueOf(a);
    BigDecimal way = BigDecimal.valueOf(b).subtract(start);
    double point = start.add(way.multiply(BigDecimal.valueOf(weight))).doubleValue();
    // Where values that are no decimals cancel, all that is left is their rounding errors.
    return Math.abs(point) <= 4 * Math.ulp(b * weight) ? 0 : clean(point);
  }

  /**
   * Whether two cleaned values tie. Those that are no decimals, such as thirds or differences of
   * logarithms, tie when only their rounding errors part them.
   */
  static boolean same(double a, double b) {
    double gap = Math.abs(a - b);
    double size = Math.max(Math.abs(a), Math.abs(b));
    if (gap == 0 || gap > WIDEST_TIE * size) {
      return gap == 0;
    }
    if (hasAtMost(DIGITS, a) && hasAtMost(DIGITS, b)) {
      return false;
    }
    double error = roundingError(a) + roundingError(b);
    return gap <= Math.min(error, LONG_SUBTRACTION_ERROR / 10) + 2 * Math.ulp(size);
  }

  /** Whether a value is taken as typed, and so never tied with another such. */
  static boolean isTyped(double value) {
    return hasAtMost(SURELY_TYPED_DIGITS, value);
  }

  static boolean looksTyped(double value) {
    return hasAtMost(TYPED_DIGITS, value);
  }

  /** Calc saves 15 digits, so 2/3 comes back as 0.666666666666667. */
  static double savingError(double size) {
    return size >= Double.MIN_NORMAL && hasAtMost(DIGITS, size) ? shift(0.51, lastPlace(size)) : 0;
  }

  private static double roundingError(double value) {
    return looksTyped(value) ? 0 : 2 * lowestBit(Math.abs(value));
  }

  /** Whether a value is whole, or the double nearest to a decimal of so many digits. */
  private static boolean hasAtMost(int digits, double value) {
    if (isWhole(value) || Math.abs(value) < Double.MIN_NORMAL) {
      return true;
    }
    int place = lastPlace(Math.abs(value)) + DIGITS - digits;
    return compose(digits(value, place), place) == value;
  }

  /** The candidate decimal, if rounding errors explain its distance; else {@code size}. */
  private static double snap(
      double size, long candidate, long digits, int place, boolean looksTyped) {
    long unit = 1;
    for (long rest = candidate; rest % 10 == 0; rest /= 10) {
      unit *= 10;
    }
    // Most values are far from any short decimal, and are spared the rest.
    if (Math.abs(candidate - digits) > LONG_SUBTRACTION_ERROR * unit + 2) {
      return size;
    }
    double decimal = compose(candidate, place);
    double error = Math.abs(decimal - size);
    // A value with a fraction came from operands whose last digit is at most a tenth.
    double last = Math.min(compose(unit, place), size < LAST_EXACT_WHOLE ? 0.1 : Double.MAX_VALUE);
    boolean subtracted = error <= Math.min(2 * lowestBit(size), LONG_SUBTRACTION_ERROR * last);
    boolean computed = !looksTyped && error <= SUBTRACTION_ERROR * last + 3 * Math.ulp(size);
    return subtracted || computed ? decimal : size;
  }

  /** The fraction with a small denominator that lies within the error; else {@code size}. */
  private static double nearFraction(double size, double error) {
    double numerator = size * COMMON_DENOMINATOR;
    if (numerator > 1e9 || numerator < 1e-6) {
      return size;
    }
    int place = lastPlace(numerator);
    double fraction =
        compose(roundTo(digits(numerator, place), 1_000_000), place) / COMMON_DENOMINATOR;
    return Math.abs(fraction - size) <= Math.min(error, size * WIDEST_TIE / 100) + Math.ulp(size)
        ? fraction
        : size;
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) <= LAST_EXACT_WHOLE;
  }

  private static double lowestBit(double size) {
    return Math.ulp(size)
        * (double) Long.lowestOneBit(Double.doubleToRawLongBits(size) | (1L << 52));
  }

  private static long roundTo(long digits, long step) {
    return (digits + step / 2) / step * step;
  }

  /** The power of ten of the 15th significant digit. */
  private static int lastPlace(double size) {
    // 78913 / 2^18 is log10(2), so this is the decimal exponent or one less.
    int place = ((Math.getExponent(size) * 78913) >> 18) - DIGITS + 1;
    return shift(size, -place) >= POWERS[DIGITS] ? place + 1 : place;
  }

  private static long digits(double value, int place) {
    return (long) Math.rint(shift(value, -place));
  }

  private static double shift(double value, int power) {
    if (power > LAST_POWER) {
      return value * POWERS[LAST_POWER] * POWERS[power - LAST_POWER];
    }
    if (power < -LAST_POWER) {
      return value / POWERS[LAST_POWER] / POWERS[-power - LAST_POWER];
    }
    return power >= 0 ? value * POWERS[power] : value / POWERS[-power];
  }

  /** The double nearest to digits × 10^place. */
  private static double compose(long digits, int place) {
    return Math.abs(place) <= LAST_EXACT_POWER
        ? shift((double) digits, place)
        : Double.parseDouble(digits + "E" + place);
  }
}
