package org.midrank.coursework.exercise;

/** The mistakes that marking and the templates can name, each with its note to the student. */
public enum Mistake {
  U_FOR_W("This is U, not W. W is the rank sum itself, with nothing subtracted."),
  W_FOR_U("This is W, not U. Subtract n(n + 1) / 2 from it."),
  OTHER_SAMPLE("This belongs to the other sample. Use the ranks of the first."),
  SMALLER_SAMPLE(
      "This is the smaller of the two, that of the other sample. Use the first sample's."),
  OTHER_SIGN("This belongs to the other sign. Check which way round you subtracted."),
  SMALLER_SIGN(
      "This is the smaller of the two, that of the other sign. Use the sign that is asked for."),
  FAILURES("This is for the failures, the other outcome. Count the successes."),
  RANKED_DOWNWARDS("This comes from ranking downwards. The smallest value has rank 1."),
  TIES_UNSHARED("This ignores the ties. Equal values share the mean of their ranks."),
  TIES_IGNORED("This ignores the ties: it comes from the formula or table for data without them."),
  ZEROS_KEPT("This keeps the zeros. Drop the differences of zero before the test."),
  ZEROS_DROPPED("This drops the zeros. They stay in for the estimate and its interval."),
  NOT_RANKED("This is Pearson's correlation of the values. Rank them first."),
  ONE_SIDED("This is a one-sided p. The test is two-sided, so double it."),
  TWO_SIDED("This is the two-sided p. The test is one-sided, so do not double the tail."),
  WRONG_TAIL("This is the wrong tail: the chance on the other side of the observed value."),
  ONE_OUTCOME("This is the chance of the observed count alone. Add the more extreme counts."),
  OTHER_TWO_SIDED("This is exact too, but by another rule for two sides than the one asked for."),
  APPROXIMATION("This is the approximation, not the exact p."),
  NOT_APPROXIMATED("This is the exact p, not the approximation that was asked for."),
  CORRECTION_ADDED("This has the continuity correction, which was not asked for."),
  CORRECTION_OMITTED("This lacks the continuity correction."),
  TIE_CORRECTION_ADDED("This has the correction for ties, which was not asked for."),
  OPPOSITE_DECISION("This is the opposite decision. Reject when p is at most α, and only then."),
  DIFFERENCE_OF_MEDIANS(
      "This is the difference of the medians, not the median of the differences."),
  PLAIN_MEDIAN("This is the plain median, not the median of the Walsh averages."),
  MEAN("This comes from the mean. The estimate is a median."),
  OPPOSITE_SIGN("This has the opposite sign. Check which way round you subtracted."),
  OTHER_LIMIT("This is the other limit. The lower limit is the smaller one."),
  APPROXIMATE_LIMIT("This is the limit of an approximate interval, not of the exact one."),
  TOO_FEW_DIGITS("Too few digits: this is rounded too far.");

  private final String note;

  Mistake(String note) {
    this.note = note;
  }

  public String note() {
    return note;
  }
}
