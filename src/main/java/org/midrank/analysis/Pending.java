package org.midrank.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * An analysis that is planned, but whose samples are not yet picked. One that fails does not stop
 * the others of its request.
 *
 * @param sheet the sheet to name if it fails
 */
public record Pending(
    String name, TestSpec test, String sheet, String subset, Supplier<Analysis> maker) {
  static Pending refused(
      String name, TestSpec test, String sheet, String subset, FieldException cause) {
    return new Pending(
        name,
        test,
        sheet,
        subset,
        () -> {
          throw cause;
        });
  }

  /**
   * Picks the samples.
   *
   * @throws FieldException for bad input
   */
  public Analysis analysis() {
    return FieldException.blaming(Field.DATA, maker).named(name);
  }

  Pending named(String other) {
    return new Pending(other, test, sheet, subset, maker);
  }

  /** Picks the samples and runs the test. Bad input gives a failed result. */
  public Result run() {
    try {
      return Result.of(analysis());
    } catch (FieldException e) {
      return Result.failure(
          new Outcome(
              name, Optional.of(test), sheet, Optional.empty(), e.reason(), subset, List.of()));
    }
  }
}
