package org.midrank.formula;

/** Midrank cannot tell what Calc would give. Unlike an error value, IFERROR does not catch this. */
final class Uncomputable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Uncomputable(String reason) {
    super(reason, null, false, false);
  }

  static Uncomputable uses(String what) {
    return new Uncomputable("it uses " + what + ", which the batch tool cannot compute");
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
