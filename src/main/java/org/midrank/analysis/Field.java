package org.midrank.analysis;

import java.util.Locale;
import java.util.Optional;

/** A part of a request: a flag of the command line, and a heading of a plan. */
public enum Field {
  NAME,
  TEST,
  DATA,
  VERSUS,
  GROUP,
  SUCCESS,
  SUCCESSES,
  TRIALS,
  SHEET,
  ALTERNATIVE,
  CONFIDENCE,
  METHOD,
  INTERVAL,
  ZEROS,
  QUANTILE,
  SIGMA,
  ADJUST;

  /** As a flag has it, after the dashes. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The setting of the test that it stands for, if it is one. */
  Optional<Option> option() {
    for (Option option : Option.values()) {
      if (option.name().equals(name())) {
        return Optional.of(option);
      }
    }
    return Optional.empty();
  }
}
