package org.midrank.analysis;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * An analysis that is planned, but whose samples are not yet picked. One that fails does not stop
 * the others of its request.
 *
 * @param sheet the sheet to name if it fails
 */
public record Pending(String name, String sheet, Supplier<Analysis> maker) {
  static Pending refused(String name, String sheet, FieldException cause) {
    return new Pending(
        name,
        sheet,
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
    return new Pending(other, sheet, maker);
  }

  Result run(TestSpec test) {
    try {
      return Result.of(analysis());
    } catch (FieldException e) {
      return Result.failure(Outcome.failure(name, Optional.of(test), sheet, e.reason()));
    }
  }
}
