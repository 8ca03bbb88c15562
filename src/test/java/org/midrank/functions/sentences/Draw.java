package org.midrank.functions.sentences;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;

/** Random samples of one awkward kind, with random options. */
final class Draw {
  private enum Shape {
    SMOOTH,
    RATINGS,
    MOSTLY_ZERO,
    TINY,
    HUGE,
    NEAR_EQUAL
  }

  private final SplittableRandom random;
  private final Shape shape;
  final double confidence;
  final String alternative;

  Draw(long seed) {
    random = new SplittableRandom(seed);
    shape = Shape.values()[random.nextInt(Shape.values().length)];
    confidence = oneOf(0.95, 0.95, 0.95, 0.8, 0.99, 0.9999);
    alternative = oneOf("two-sided", "two-sided", "greater", "less");
  }

  @SafeVarargs
  final <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Small sizes are as likely as large ones. */
  int size(int least, int most) {
    return random.nextInt(least, (random.nextBoolean() ? Math.min(most, least + 4) : most) + 1);
  }

  double[] sample(int size) {
    double shift = oneOf(0.0, 0.5, -0.5, 1.5, -1.5);
    return DoubleStream.generate(() -> value(random.nextGaussian() + shift) + 0.0)
        .limit(size)
        .toArray();
  }

  double centre() {
    return value(0);
  }

  /** Each is the double nearest to a short decimal, as typed values are. */
  private double value(double z) {
    return switch (shape) {
      case SMOOTH -> Math.rint(1000 * z) / 1000;
      case RATINGS -> Math.max(1, Math.min(5, Math.rint(3 + 0.7 * z)));
      case MOSTLY_ZERO -> (int) (z / 1.5);
      case TINY -> Math.rint(100 * z) / 1e15;
      case HUGE -> Math.rint(100 * z) * 1e10;
      case NEAR_EQUAL -> Math.rint(6_620_000 + 5 * z) / 10_000;
    };
  }

  /** Columns under the headings A, B, C and so on from {@code first}. */
  static Grid columns(char first, List<double[]> columns) {
    int rows = columns.stream().mapToInt(column -> column.length).max().orElseThrow();
    return Grid.of(
        rows + 1,
        columns.size(),
        (row, column) -> {
          if (row == 0) {
            return Cell.of(Character.toString(first + column));
          }
          double[] values = columns.get(column);
          return row <= values.length ? Cell.of(values[row - 1]) : Cell.empty();
        });
  }

  static Grid column(char heading, double[] values) {
    return columns(heading, List.of(values));
  }
}
