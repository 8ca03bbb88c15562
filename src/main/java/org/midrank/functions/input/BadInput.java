package org.midrank.functions.input;

import java.util.function.Function;
import java.util.function.Supplier;
import org.midrank.cells.InputException;
import org.midrank.stats.StatisticsException;

/** Treats what the statistics refuse as any other bad input. */
public final class BadInput {
  private BadInput() {}

  /** Does something, and turns bad input, in the cells or for the statistics, into a result. */
  public static <T> T attempt(Supplier<T> action, Function<InputException, T> onBadInput) {
    try {
      return InputException.attempt(action, onBadInput);
    } catch (StatisticsException e) {
      return onBadInput.apply(InputException.num(String.valueOf(e.getMessage())));
    }
  }
}
