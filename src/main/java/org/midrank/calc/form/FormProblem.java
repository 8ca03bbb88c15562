package org.midrank.calc.form;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.InputException;

/** Why the form cannot be used as it stands, as a sentence for the user. */
public final class FormProblem extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable FormField field;

  FormProblem(@Nullable FormField field, String clause) {
    super(
        clause.substring(0, 1).toUpperCase(Locale.ROOT)
            + clause.substring(1)
            + (clause.endsWith(".") ? "" : "."),
        null,
        false,
        false);
    this.field = field;
  }

  /** Does something, and lays any bad input at the door of a field. */
  static <T> T blaming(FormField field, Supplier<T> action) {
    return InputException.attempt(
        action,
        cause -> {
          throw new FormProblem(field, cause.reason());
        });
  }

  /** The field to mend; empty where it is the arrangement. */
  public Optional<FormField> field() {
    return Optional.ofNullable(field);
  }

  public String sentence() {
    return String.valueOf(getMessage());
  }
}
