package org.midrank.functions.report;

import java.util.ArrayList;
import java.util.List;
import org.midrank.stats.Alternative;
import org.midrank.stats.Interval;

/**
 * An estimate and its interval beside the test of a null value, with which they may disagree.
 *
 * @param cause why they would, as a clause; empty where only their methods differ
 */
record EstimateWording(Estimation estimation, Verdict verdict, Notation notation, String cause) {
  EstimateWording {
    notation = estimation.toldApart(notation);
  }

  String estimate() {
    return notation.write(estimation.estimate());
  }

  /** Such as {@code 0, 95% CI [0, 1]}, and why that differs from the test where it does. */
  String apa() {
    return estimation.apa(notation::write) + caveat();
  }

  String caveat() {
    return disagrees()
        ? " (the interval " + relation() + " " + notation.nullText() + " because " + why() + ")"
        : "";
  }

  /** Whether the test found a direction that the estimate and its interval do not bear out. */
  boolean hides(Alternative direction) {
    double beyond = estimation.estimate() - notation.nullValue();
    return verdict.rejects()
        && (holdsNullValue() || !(direction == Alternative.LESS ? beyond < 0 : beyond > 0));
  }

  List<String> warnings(boolean tooSmallToApproximate) {
    List<String> warnings = new ArrayList<>(verdict.warnings(tooSmallToApproximate));
    warnings.addAll(estimation.warnings());
    if (disagrees()) {
      warnings.add(
          "The test "
              + (verdict.rejects() ? "rejects " : "does not reject ")
              + notation.nullText()
              + ", yet the interval "
              + relation()
              + " it: "
              + why()
              + ".");
    }
    return warnings;
  }

  /** An interval that falls short of the confidence may well exclude what the test cannot. */
  private boolean disagrees() {
    return verdict.rejects()
        ? holdsNullValue()
        : !holdsNullValue()
            && !Double.isNaN(estimation.interval().level())
            && !estimation.isShort();
  }

  private boolean holdsNullValue() {
    Interval interval = estimation.interval();
    return interval.lower() <= notation.nullValue() && notation.nullValue() <= interval.upper();
  }

  private String relation() {
    return holdsNullValue() ? "includes" : "excludes";
  }

  private String why() {
    return cause.isEmpty() ? "the test and the interval use different methods" : cause;
  }
}
