package org.midrank.analysis;

import java.util.List;

/** The designs that tests take. A result sheet's chart follows from the design, too. */
public enum Shape {
  /** One sample and a null value. */
  ONE_SAMPLE("data", "versus"),
  /** Two matched samples. A test of pairs also takes one sample. */
  PAIRED("data", "versus"),
  /** The same for a function of one sample, which is given the differences. */
  DIFFERENCES("data", "versus"),
  /** Two independent samples. */
  TWO_SAMPLES("x", "y"),
  /** Any number of independent samples: a column each, or values beside their labels. */
  GROUPS("data", "groups"),
  /** Any number of matched samples, a column each. */
  REPEATED("data"),
  /** So many successes in so many trials. */
  TRIALS("successes", "trials", "p0"),
  /** Two measurements of each subject, of different things. */
  ASSOCIATION("x", "y"),
  /** Successes and failures in two independent groups, as a table with headings. */
  OUTCOME_BY_GROUP("table"),
  /** Success or failure of each subject on two occasions, as a table with headings. */
  PAIRED_OUTCOMES("table");

  private final String parameters;

  Shape(String... parameters) {
    this.parameters = String.join(" ", parameters);
  }

  /** The arguments of a {@code .REPORT} function that take the data. */
  List<String> parameters() {
    return List.of(parameters.split(" "));
  }

  /** Whether its samples are of different subjects. */
  public boolean isIndependent() {
    return this == TWO_SAMPLES || this == GROUPS || this == OUTCOME_BY_GROUP;
  }

  /** Whether one analysis takes all the samples at once. */
  public boolean isSeveral() {
    return this == GROUPS || this == REPEATED;
  }

  /** Whether one sample is enough, and is compared with a number. */
  public boolean takesOneSample() {
    return this == ONE_SAMPLE || this == PAIRED || this == DIFFERENCES || this == TRIALS;
  }

  /** Whether the cells are outcomes to count, and not numbers. */
  public boolean countsOutcomes() {
    return this == TRIALS || this == OUTCOME_BY_GROUP || this == PAIRED_OUTCOMES;
  }

  /** Whether a field that is no option of the test has a meaning for it. */
  boolean takes(Field field) {
    return switch (field) {
      case VERSUS -> !isSeveral();
      case SUBJECT -> !isIndependent() && this != TRIALS;
      case CONTROL -> this != TRIALS;
      case SCALE -> !countsOutcomes();
      case SUCCESS -> countsOutcomes();
      case SUCCESSES, TRIALS -> this == TRIALS;
      default -> true;
    };
  }
}
