package org.midrank.stats;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Times as spreadsheets hold them, in days, and to the millisecond. A date with a time is a serial
 * number near 45,000, so the difference of two is off by about 1e-11, or by 1e-10 where a file held
 * 15 digits. That is far more than decimal arithmetic forgives. But such a difference is a whole
 * multiple of the serial numbers' last bit, which tells it from a measurement.
 *
 * <p>One value can pass for a duration by chance, or hide that it is one, so a sample is judged as
 * a whole.
 */
final class Durations {
  private static final double DAY = 86_400_000;

  /**
   * The milliseconds in the units that formulas give. The shortest has the last word, since its
   * multiples of the last bit are also those of the longer ones.
   */
  private static final double[] UNITS = {DAY, 3_600_000, 60_000, 1000};

  /** The serial numbers of the years 1927 to 2173. */
  private static final double FIRST_SERIAL = 1e4;

  private static final double LAST_SERIAL = 1e5;

  /** The last bit of every serial number since 1944, or half of it, in days. */
  private static final double SERIAL_BIT = 0x1p-38;

  /**
   * How many milliseconds a serial number of 15 digits can be off. A decimal of 13 digits is a
   * whole number of milliseconds, or at least 0.008 from one.
   */
  private static final double SERIAL_ERROR = 0.007;

  /** The same for a difference of two times of day. */
  private static final double CLOCK_ERROR = 2e-15 * DAY;

  /** Past this many days, too few bits are left to show that a value came from serial numbers. */
  private static final double LONGEST = 4096;

  /** One value in 36 is near a whole millisecond by chance, so this many different ones are not. */
  private static final int TELLING = 3;

  private Durations() {}

  /** A number, taken as so many units of time. */
  private record Reading(double size, double unit) {
    double whole() {
      return Math.rint(size * unit);
    }

    double error() {
      return Math.abs(size * unit - whole());
    }

    boolean isNear() {
      return error() <= 2 * SERIAL_ERROR && whole() < LAST_SERIAL * DAY;
    }

    boolean isOfSerials() {
      double bit = SERIAL_BIT * (DAY / unit);
      double bits = Math.rint(size / bit);
      return bits > 0 && Math.abs(bits * bit - size) <= slack();
    }

    boolean isOfClock() {
      return whole() > 0 && error() <= CLOCK_ERROR + slack() * unit;
    }

    /** Whether it is near a time that nobody types as a decimal, such as a third. */
    boolean isOfFraction() {
      return !Decimals.isTyped(whole() / unit);
    }

    /** Whether it shows by itself to be a duration. */
    boolean isSure() {
      boolean looksTyped = Decimals.looksTyped(size);
      return (isOfSerials() && whole() < (looksTyped ? 1 : LONGEST) * DAY)
          || (isOfClock() && (!looksTyped || isOfFraction()));
    }

    private double slack() {
      return Decimals.savingError(size) + Math.ulp(size);
    }
  }

  /**
   * Where the numbers are durations, puts the whole number of milliseconds that each stands for, in
   * their unit, in its place in {@code cleaned}.
   */
  static void clean(double[] numbers, double[] cleaned) {
    double[] computed = computed(numbers);
    for (double unit : UNITS) {
      clean(numbers, computed, unit, cleaned);
    }
  }

  /** The same for the differences of dates with times that are not whole milliseconds. */
  static void cleanDifferences(double[] ends, double[] starts, double[] cleaned) {
    if (areSerials(ends) && areSerials(starts)) {
      double[] days = new double[ends.length];
      Arrays.setAll(days, i -> ends[i] - starts[i]);
      clean(days, computed(days), DAY, cleaned);
    }
  }

  private static void clean(double[] numbers, double[] computed, double unit, double[] cleaned) {
    int fits = 0;
    int misfits = 0;
    boolean sure = false;
    Set<Double> hints = new HashSet<>();
    for (double size : computed) {
      Reading reading = new Reading(size, unit);
      // A further step of the formula, such as less a break, loses the serial numbers' bits.
      if (!reading.isNear() || !(unit == DAY || reading.isOfSerials() || reading.isOfClock())) {
        if (++misfits > 2 + computed.length / 10) {
          return;
        }
        continue;
      }
      // Any tiny value is near no time at all.
      fits += reading.whole() > 0 || reading.isOfSerials() ? 1 : 0;
      sure = sure || reading.isSure();
      if (hints.size() < TELLING && !reading.isOfClock() && reading.isOfFraction()) {
        hints.add(reading.whole());
      }
    }
    boolean hinted = hints.size() == TELLING;
    if (fits <= misfits || !(sure || hinted)) {
      return;
    }
    for (int i = 0; i < numbers.length; i++) {
      Reading reading = new Reading(Math.abs(numbers[i]), unit);
      if (reading.isNear() && belongs(reading, hinted && unit == DAY)) {
        cleaned[i] = Math.copySign(reading.whole() / unit, numbers[i]) + 0.0;
      }
    }
  }

  /** One saved result in 10,000 is as short as a typed value, but still has the serials' bits. */
  private static boolean belongs(Reading reading, boolean nearIsEnough) {
    if (reading.isOfSerials()) {
      return true;
    }
    return Decimals.isTyped(reading.size)
        ? reading.isOfClock() && reading.isOfFraction()
        : nearIsEnough || reading.isOfClock();
  }

  private static double[] computed(double[] numbers) {
    return Arrays.stream(numbers).filter(x -> !Decimals.isTyped(x)).map(Math::abs).toArray();
  }

  private static boolean areSerials(double[] days) {
    return Arrays.stream(days).allMatch(day -> day >= FIRST_SERIAL && day < LAST_SERIAL);
  }

  /** a − b, if both are whole numbers of milliseconds; else NaN. */
  static double difference(double a, double b) {
    return (milliseconds(a) - milliseconds(b)) / DAY;
  }

  private static double milliseconds(double days) {
    double size = Math.abs(days);
    double exact = days * DAY;
    double whole = Math.rint(exact);
    double error = size < FIRST_SERIAL ? 2 * Math.ulp(exact) : SERIAL_ERROR;
    return size < LAST_SERIAL && Math.abs(exact - whole) <= error ? whole : Double.NaN;
  }
}
