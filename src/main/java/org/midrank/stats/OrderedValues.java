package org.midrank.stats;

import java.util.Arrays;
import java.util.function.Function;
import org.midrank.exact.select.Pair;
import org.midrank.exact.select.PairwiseDifferences;
import org.midrank.exact.select.WalshAverages;

/** What an estimate and its bounds are picked from: values, Walsh averages or differences. */
record OrderedValues(long count, Function<long[], double[]> selector) {
  static OrderedValues of(Values data) {
    double[] ascending = data.sorted();
    return new OrderedValues(
        ascending.length,
        ranks -> Arrays.stream(ranks).mapToDouble(rank -> ascending[(int) rank - 1]).toArray());
  }

  static OrderedValues walshAverages(Values data) {
    WalshAverages averages = WalshAverages.ofSorted(data.sorted());
    return new OrderedValues(
        averages.count(),
        ranks -> {
          var pairs = averages.select(ranks);
          double[] values = new double[pairs.length];
          for (int i = 0; i < values.length; i++) {
            values[i] = Decimals.between(pairs[i].first(), pairs[i].second(), 0.5);
          }
          return values;
        });
  }

  static OrderedValues differences(Values x, Values y) {
    PairwiseDifferences differences = PairwiseDifferences.ofSorted(x.sorted(), y.sorted());
    return new OrderedValues(
        differences.count(),
        ranks ->
            Arrays.stream(differences.select(ranks))
                .mapToDouble(OrderedValues::difference)
                .toArray());
  }

  private static double difference(Pair pair) {
    double difference = Decimals.difference(pair.first(), pair.second());
    Require.that(Double.isFinite(difference), "a difference is too large to compute");
    return difference;
  }

  /** The values of those ranks, counted from 1. */
  double[] select(long... ranks) {
    return selector.apply(ranks);
  }

  double median() {
    double[] middle = select((count + 1) / 2, count / 2 + 1);
    return Decimals.between(middle[0], middle[1], 0.5);
  }
}
