package org.midrank.analysis;

import java.util.function.Supplier;
import org.midrank.cells.InputException;

/** Bad input, with the field of the request that led to it, so that a form can point there. */
public final class FieldException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Field field;

  FieldException(Field field, String reason) {
    super(reason, null, false, false);
    this.field = field;
  }

  /** Does something, and lays any bad input that has no field yet at this one's door. */
  static <T> T blaming(Field field, Supplier<T> action) {
    return InputException.attempt(
        action,
        cause -> {
          throw new FieldException(field, cause.reason());
        });
  }

  public Field field() {
    return field;
  }

  /** The place and the cause, as a clause without a full stop. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
