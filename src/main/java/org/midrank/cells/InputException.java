package org.midrank.cells;

import java.util.function.Function;
import java.util.function.Supplier;

/** Bad input. The message names the place and the cause, as a clause without a full stop. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ErrorCode code;

  public InputException(ErrorCode code, String reason) {
    super(reason, null, false, false);
    this.code = code;
  }

  public static InputException value(String reason) {
    return new InputException(ErrorCode.VALUE, reason);
  }

  public static InputException num(String reason) {
    return new InputException(ErrorCode.NUM, reason);
  }

  /** Refuses a cell that holds an error value. */
  public static InputException errorIn(String place, Cell.Failure failure) {
    return new InputException(
        failure.code(),
        place + " is an error: " + failure.reason() + "; correct it, or leave the cell empty");
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  public Cell.Failure toCell() {
    return new Cell.Failure(code, reason());
  }

  /** Does something, and turns bad input into another result. */
  public static <T> T attempt(Supplier<T> action, Function<InputException, T> onBadInput) {
    try {
      return action.get();
    } catch (InputException e) {
      return onBadInput.apply(e);
    }
  }
}
