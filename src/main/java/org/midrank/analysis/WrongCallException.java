package org.midrank.analysis;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The call makes no sense, whatever the workbooks hold. The message says what to change. */
public final class WrongCallException extends Exception {
  private static final long serialVersionUID = 1L;

  private final @Nullable Field field;

  public WrongCallException(String reason) {
    this(null, reason);
  }

  WrongCallException(@Nullable Field field, String reason) {
    super(reason);
    this.field = field;
  }

  /** The field to mend, if the fault lies in one. */
  public Optional<Field> field() {
    return Optional.ofNullable(field);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
