package org.midrank.calc.form;

import static org.midrank.analysis.TestSpec.BINOMIAL;
import static org.midrank.analysis.TestSpec.DESCRIBE;
import static org.midrank.analysis.TestSpec.FRIEDMAN;
import static org.midrank.analysis.TestSpec.KRUSKAL;
import static org.midrank.analysis.TestSpec.MEAN;
import static org.midrank.analysis.TestSpec.QUANTILE;
import static org.midrank.analysis.TestSpec.RANKSUM;
import static org.midrank.analysis.TestSpec.SHAPIRO;
import static org.midrank.analysis.TestSpec.SIGN;
import static org.midrank.analysis.TestSpec.SIGNRANK;

import java.util.List;
import org.midrank.analysis.TestSpec;

/** How the data are laid out. In a label, a tilde marks the letter that Alt reaches it by. */
public enum Arrangement {
  ONE_SAMPLE("~One sample"),
  PAIRED("Two columns, ~paired: each row is one subject, measured twice"),
  INDEPENDENT("Two columns, ~independent: different subjects in each"),
  LABELLED("Values beside group ~labels"),
  SEVERAL("Three or more columns, independent ~groups"),
  REPEATED("Three or more columns, ~repeated: each row is one subject"),
  COUNTS("Co~unts: so many successes in so many trials");

  private final String label;

  Arrangement(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** The tests that fit, the usual one first. */
  List<TestSpec> tests() {
    return switch (this) {
      case ONE_SAMPLE -> List.of(SIGNRANK, SIGN, QUANTILE, MEAN, BINOMIAL, SHAPIRO, DESCRIBE);
      case PAIRED -> List.of(SIGNRANK, SIGN, QUANTILE, MEAN, SHAPIRO, DESCRIBE);
      case INDEPENDENT -> List.of(RANKSUM);
      case LABELLED -> List.of(RANKSUM, KRUSKAL, SIGNRANK, SIGN, QUANTILE, MEAN, SHAPIRO, DESCRIBE);
      case SEVERAL -> List.of(KRUSKAL);
      case REPEATED -> List.of(FRIEDMAN);
      case COUNTS -> List.of(BINOMIAL);
    };
  }

  /** Whether one field holds a list of ranges. */
  boolean takesColumns() {
    return this == SEVERAL || this == REPEATED;
  }

  boolean takesSecondRange() {
    return this == PAIRED || this == INDEPENDENT || this == LABELLED;
  }
}
