package org.midrank.stats;

/**
 * Times as spreadsheets hold them, in days, and to the millisecond. A date with a time is a serial
 * number near 45,000, so the difference of two is off by about 1e-11, or by 1e-10 where a file held
 * 15 digits. That is far more than decimal arithmetic forgives. But such a difference is a whole
 * multiple of the serial numbers' last bit, which tells it from a measurement.
 */
final class Durations {
  private static final double DAY = 86_400_000;

  /**
   * The milliseconds in the units that formulas give. The shortest comes first, since its multiples
   * of the last bit are also those of the longer ones.
   */
  private static final double[] UNITS = {1000, 60_000, 3_600_000, DAY};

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

  private Durations() {}

  /**
   * The whole number of milliseconds that a formula's result stands for, in its unit; else NaN.
   *
   * @param size positive, and no short decimal
   * @param rounding how far saving 15 digits may have moved it
   * @param looksTyped whether it has 13 digits at most, which calls for stronger evidence
   */
  static double clean(double size, double rounding, boolean looksTyped) {
    double slack = rounding + Math.ulp(size);
    for (double unit : UNITS) {
      double exact = size * unit;
      double whole = Math.rint(exact);
      double error = Math.abs(exact - whole);
      if (error > 2 * SERIAL_ERROR || whole >= (looksTyped ? 1 : LONGEST) * DAY) {
        continue;
      }
      // A serial number could pass for that many hours or seconds, but seldom for whole seconds.
      if (size >= FIRST_SERIAL && whole % 1000 != 0 && !Double.isNaN(milliseconds(size))) {
        continue;
      }
      double bit = SERIAL_BIT * (DAY / unit);
      double bits = Math.rint(size / bit);
      boolean ofSerials = bits > 0 && Math.abs(bits * bit - size) <= slack;
      boolean ofClock = unit == DAY && whole > 0 && error <= CLOCK_ERROR + slack * DAY;
      if (ofSerials || ofClock) {
        return whole / unit;
      }
    }
    return Double.NaN;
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
