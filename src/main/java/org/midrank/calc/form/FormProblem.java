package org.midrank.calc.form;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Words;

/** Why the form cannot be used as it stands, as a sentence for the user. */
public final class FormProblem extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable FormField field;
  private final boolean fault;

  private FormProblem(Optional<FormField> field, String clause, boolean fault) {
    super(
        clause.endsWith(".") ? Words.capitalised(clause) : Words.sentence(clause),
        null,
        false,
        false);
    this.field = field.orElse(null);
    this.fault = fault;
  }

  static FormProblem fault(Optional<FormField> field, String clause) {
    return new FormProblem(field, clause, true);
  }

  static FormProblem prompt(FormField field, String clause) {
    return new FormProblem(Optional.of(field), clause, false);
  }

  /** The field to mend. */
  public Optional<FormField> field() {
    return Optional.ofNullable(field);
  }

  /** Whether something is wrong, and not just still to be entered. */
  public boolean isFault() {
    return fault;
  }

  public String sentence() {
    return String.valueOf(getMessage());
  }
}
