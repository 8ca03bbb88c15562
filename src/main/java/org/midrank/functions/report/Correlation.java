package org.midrank.functions.report;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.Pairs;
import org.midrank.functions.input.Parameter;
import org.midrank.stats.Alternative;
import org.midrank.stats.KendallTest;
import org.midrank.stats.PMethod;
import org.midrank.stats.PValue;
import org.midrank.stats.SpearmanTest;
import org.midrank.stats.Values;

/**
 * Spearman's or Kendall's test of a call's complete pairs, as far as reports treat them alike.
 *
 * @param standardised the t or z of the approximation
 */
public record Correlation(
    Pairs pairs,
    Values x,
    Values y,
    double coefficient,
    double standardised,
    BiFunction<Alternative, PMethod, PValue> pValue,
    ToDoubleFunction<Alternative> smallestP) {
  public static final Parameter X =
      Parameter.required("x", "The range of one variable, with a cell for each subject.");
  public static final Parameter Y =
      Parameter.required(
          "y", "The range of the other, shaped like x. A pair that lacks a number is dropped.");

  /** The two tests. */
  public enum Kind {
    SPEARMAN("Spearman", "r", PMethod.T),
    KENDALL("Kendall", "tau-b", PMethod.NORMAL);

    final String author;
    final String symbol;
    private final PMethod approximation;

    Kind(String author, String symbol, PMethod approximation) {
      this.author = author;
      this.symbol = symbol;
      this.approximation = approximation;
    }

    public Choice<PMethod> method() {
      return permutationMethod(approximation);
    }

    public Correlation read(Arguments arguments) {
      Pairs pairs = Pairs.of(X.name(), arguments.sample(X), Y.name(), arguments.sample(Y));
      List<Values> variables = pairs.occasions();
      Values x = variables.get(0);
      Values y = variables.get(1);
      if (this == SPEARMAN) {
        SpearmanTest test = SpearmanTest.of(x, y);
        return new Correlation(pairs, x, y, test.r(), test.t(), test::pValue, test::smallestP);
      }
      KendallTest test = KendallTest.of(x, y);
      return new Correlation(pairs, x, y, test.tau(), test.z(), test::pValue, test::smallestP);
    }
  }

  /** The methods of a permutation test that has one approximation. */
  static Choice<PMethod> permutationMethod(PMethod approximation) {
    return Choice.of(
        "method",
        "\"auto\" (default: exact, unless past the work limit), \"exact\", \"monte-carlo\", or \""
            + Choice.word(approximation)
            + "\" to approximate.",
        List.of(PMethod.AUTO, PMethod.EXACT, PMethod.MONTE_CARLO, approximation));
  }
}
