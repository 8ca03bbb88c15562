package org.midrank.coursework.exercise;

import java.math.BigDecimal;
import java.util.List;
import org.midrank.stats.Alternative;
import org.midrank.stats.PMethod;

/**
 * The terms on which a test is to be done.
 *
 * @param nullValue the centre of a single sample, or the chance of a success, under the null
 *     hypothesis; otherwise 0
 * @param names of the samples
 */
public record TestTerms(
    Alternative alternative,
    double confidence,
    PMethod method,
    double nullValue,
    List<String> names) {

  public double alpha() {
    return BigDecimal.ONE.subtract(BigDecimal.valueOf(confidence)).doubleValue();
  }

  boolean isExact() {
    return List.of(PMethod.EXACT, PMethod.EXACT_DISTANCE, PMethod.EXACT_MINLIKE).contains(method);
  }

  /** A sample's name, in quotation marks. */
  String quoted(int sample) {
    return "“" + names.get(sample) + "”";
  }

  /** Picks what goes with the alternative. */
  <T> T bySide(T twoSided, T greater, T less) {
    return switch (alternative) {
      case TWO_SIDED -> twoSided;
      case GREATER -> greater;
      case LESS -> less;
    };
  }
}
