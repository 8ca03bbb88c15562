package org.midrank.stats;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.midrank.exact.WorkLimitException;

/** What happens when an exact answer would take too long. */
final class WorkLimit {
  private WorkLimit() {}

  /** The exact answer, or a refusal. */
  static <T> T exactly(Supplier<T> exact) {
    return orElse(
        exact,
        () -> {
          throw new StatisticsException(
              "these data are past the work limit of the exact method; choose an approximate one");
        });
  }

  static <T> T orElse(Supplier<T> exact, Supplier<T> approximate) {
    try {
      return exact.get();
    } catch (WorkLimitException e) {
      return approximate.get();
    }
  }

  /**
   * The p-value by {@code AUTO}, {@code EXACT} or a variant of it, or {@code MONTE_CARLO}.
   *
   * @param approximable whether the data show the approximation to be within 15% of any p from .005
   *     to .1
   */
  static PValue pValue(
      PMethod asked,
      DoubleSupplier exact,
      BooleanSupplier approximable,
      Supplier<PValue> approximate,
      Supplier<PValue> sampled) {
    return asked == PMethod.MONTE_CARLO
        ? sampled.get()
        : pValue(asked, exact, () -> (approximable.getAsBoolean() ? approximate : sampled).get());
  }

  /** The exact p-value; past the limit, the approximate one only under {@code AUTO}. */
  static PValue pValue(PMethod asked, DoubleSupplier exact, Supplier<PValue> approximate) {
    return asked == PMethod.AUTO
        ? orElse(() -> PValue.of(exact.getAsDouble(), PMethod.EXACT), approximate)
        : exactly(() -> PValue.of(exact.getAsDouble(), asked));
  }
}
