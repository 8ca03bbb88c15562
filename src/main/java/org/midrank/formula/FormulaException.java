package org.midrank.formula;

/** A free formula cannot be read or computed. */
public final class FormulaException extends Exception {
  private static final long serialVersionUID = 1L;

  FormulaException(String reason) {
    super(reason);
  }

  /** A clause without a full stop, such as {@code it uses LET, which …}. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
