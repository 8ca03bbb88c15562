package org.midrank.analysis;

/** The call makes no sense, whatever the workbooks hold. The message says what to change. */
public final class WrongCallException extends Exception {
  private static final long serialVersionUID = 1L;

  public WrongCallException(String reason) {
    super(reason);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
