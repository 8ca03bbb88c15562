package org.midrank.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The tests of correlation, trend and unequal spread by name, and kinds of data for them. */
final class Designs {
  /** A distribution, as its quantile function. */
  enum Shape {
    UNTIED,
    TWENTY_POINTS,
    FIVE_POINTS,
    CEILING,
    THREE_POINTS,
    MOSTLY_ZERO,
    TWO_GIANTS,
    HALVES,
    ONE_TO_FOUR,
    ONE_TO_THIRTY,
    TWO_SMALL_GROUPS;

    double[] values(int size) {
      DoubleUnaryOperator quantile =
          switch (this) {
            case UNTIED -> q -> q;
            case TWENTY_POINTS -> q -> Math.floor(20 * q);
            case FIVE_POINTS -> q -> Math.floor(5 * q);
            case CEILING -> q -> Math.floor(5 * Math.cbrt(q));
            case THREE_POINTS -> q -> Math.floor(3 * q);
            case MOSTLY_ZERO -> q -> Math.max(q, 0.8);
            case TWO_GIANTS -> q -> Math.max(0.48, Math.min(q, 0.52));
            case HALVES -> q -> Math.floor(2 * q);
            case ONE_TO_FOUR -> q -> q < 0.2 ? 0 : 1;
            case ONE_TO_THIRTY -> q -> q < 1 / 31.0 ? 0 : 1;
            case TWO_SMALL_GROUPS -> q -> Math.min(2, Math.floor(12 * q));
          };
      return IntStream.range(0, size).mapToDouble(i -> (i + 0.5) / size).map(quantile).toArray();
    }
  }

  private Designs() {}

  static BiFunction<Alternative, PMethod, PValue> test(String name, List<Values> samples) {
    return switch (name) {
      case "spearman" -> SpearmanTest.of(samples.get(0), samples.get(1))::pValue;
      case "kendall" -> KendallTest.of(samples.get(0), samples.get(1))::pValue;
      case "brunner" -> BrunnerMunzelTest.of(samples.get(0), samples.get(1))::pValue;
      case "jonckheere" -> JonckheereTest.of(samples)::pValue;
      case "page" -> PageTest.of(samples)::pValue;
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** For a test of groups, x holds their labels, ascending; {@code greater} is then a rise. */
  static BiFunction<Alternative, PMethod, PValue> test(String name, double[] x, double[] y) {
    if (name.equals("spearman") || name.equals("kendall")) {
      return test(name, List.of(Values.of(x), Values.of(y)));
    }
    List<Values> groups =
        Arrays.stream(x)
            .distinct()
            .mapToObj(label -> Values.of(Pairings.where(x, label, y)))
            .toList();
    return test(name, name.equals("brunner") ? List.of(groups.get(1), groups.get(0)) : groups);
  }

  static PMethod approximation(String name) {
    return name.equals("spearman") || name.equals("brunner") ? PMethod.T : PMethod.NORMAL;
  }
}
