package org.midrank.analysis;

import java.util.Locale;

/** A setting of an analysis. {@link TestKind#options} says which ones a test has. */
public enum Option {
  ALTERNATIVE,
  CONFIDENCE,
  METHOD,
  INTERVAL,
  ZEROS,
  QUANTILE,
  SIGMA,
  ADJUST;

  /** Its name as a flag, and as a heading of a plan. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name of the argument that takes it in a {@code .REPORT} function. */
  String parameter() {
    return this == QUANTILE ? "q" : word();
  }
}
