package org.midrank.exact.several;

import java.util.Arrays;
import java.util.List;
import org.midrank.exact.WorkLimitException;
import org.midrank.exact.several.FriedmanNull.Row;

/**
 * Follows the distribution of the treatments' rank sums, a subject at a time. Q rises with the sum
 * of their squares, an integer, and treatments are exchangeable, so a state is the sorted sums. A
 * state leaves as soon as the rows to come cannot change on which side of the observed Q it ends.
 */
final class FriedmanStates {
  /** Keeps a bound that is computed in floating point on the safe side. */
  private static final double SAFETY = 1e-9;

  private final List<Row> rows;
  private final int treatments;
  private final int bits;
  private final long observedSquares;
  private final double meanSum;
  private final double observedSpread;
  private final StateBudget budget = new StateBudget();

  /** The sums of the rows still to come, were each in ascending order. */
  private final long[] toCome;

  /** The total of every state's sums. */
  private long total;

  private double tail;

  FriedmanStates(List<Row> rows, long[] observed) {
    this.rows = rows;
    treatments = observed.length;
    bits = StateTable.bitsPerSum(treatments);
    observedSquares = Arrays.stream(observed).map(sum -> sum * sum).sum();
    long grandTotal = Arrays.stream(observed).sum();
    meanSum = (double) grandTotal / treatments;
    observedSpread = (double) (treatments * observedSquares - grandTotal * grandTotal) / treatments;
    toCome = new long[treatments];
    for (Row row : rows) {
      Arrays.setAll(toCome, j -> toCome[j] + row.scores()[j]);
    }
    if ((toCome[treatments - 1] - rows.get(rows.size() - 1).range()) >> bits != 0) {
      throw new WorkLimitException();
    }
  }

  double upperTail() {
    if (observedSpread == 0) {
      return 1;
    }
    StateTable states = new StateTable();
    states.add(StateTable.pack(rows.get(0).scores(), bits), 1);
    pass(rows.get(0));
    for (Row row : rows.subList(1, rows.size() - 1)) {
      states = addRow(undecided(states), row);
      pass(row);
    }
    addLastRow(undecided(states), rows.get(rows.size() - 1));
    return Math.min(1, Math.max(Double.MIN_VALUE, tail));
  }

  private void pass(Row row) {
    for (int j = 0; j < treatments; j++) {
      toCome[j] -= row.scores()[j];
      total += row.scores()[j];
    }
  }

  /** Unpacked states, side by side. */
  private static final class Batch {
    final int[] sums;
    final double[] probabilities;
    int size;

    Batch(int capacity, int treatments) {
      sums = new int[capacity * treatments];
      probabilities = new double[capacity];
    }
  }

  /** Moves the states that must reach the observed Q to the tail, and drops those that cannot. */
  private Batch undecided(StateTable states) {
    budget.spend(2.0 * states.size() * treatments);
    Batch batch = new Batch(states.size(), treatments);
    long[] sums = new long[treatments];
    for (int i = 0; i < states.size(); i++) {
      StateTable.unpack(states.key(i), bits, total, sums);
      if (mustReach(sums)) {
        tail += states.probability(i);
      } else if (canReach(sums)) {
        for (int j = 0; j < treatments; j++) {
          batch.sums[batch.size * treatments + j] = (int) sums[j];
        }
        batch.probabilities[batch.size++] = states.probability(i);
      }
    }
    return batch;
  }

  /** By the rearrangement inequality, Q is greatest when every row to come agrees with the sums. */
  private boolean canReach(long[] sums) {
    long squares = 0;
    for (int j = 0; j < treatments; j++) {
      squares += (sums[j] + toCome[j]) * (sums[j] + toCome[j]);
    }
    return squares >= observedSquares;
  }

  /**
   * The final deviations are at least as long as their projection on the present ones, which is
   * least when every row to come opposes the sums.
   */
  private boolean mustReach(long[] sums) {
    double projection = 0;
    double squares = 0;
    for (int j = 0; j < treatments; j++) {
      double direction = (double) (treatments * sums[j] - total);
      projection += direction * ((double) (sums[j] + toCome[treatments - 1 - j]) - meanSum);
      squares += direction * direction;
    }
    return projection > 0 && projection * projection > (1 + SAFETY) * observedSpread * squares;
  }

  private StateTable addRow(Batch batch, Row row) {
    budget.spend((batch.size + 1) * row.orders() * treatments);
    StateTable next = new StateTable();
    long[] order = row.scores().clone();
    long[] sums = new long[treatments];
    double chance = 1 / row.orders();
    do {
      for (int i = 0; i < batch.size; i++) {
        for (int j = 0; j < treatments; j++) {
          StateTable.insert(sums, 0, j, batch.sums[i * treatments + j] + order[j]);
        }
        next.add(StateTable.pack(sums, bits), batch.probabilities[i] * chance);
        StateBudget.requireRoomFor(2L * next.size());
      }
    } while (nextOrder(order));
    return next;
  }

  /** The last row needs no sorting and no table, so it is several times cheaper. */
  private void addLastRow(Batch batch, Row row) {
    budget.spend((batch.size / 4.0 + 1) * row.orders() * treatments);
    long[] order = row.scores().clone();
    int[] reaching = new int[batch.size];
    do {
      for (int i = 0; i < batch.size; i++) {
        long squares = 0;
        for (int j = 0; j < treatments; j++) {
          long sum = batch.sums[i * treatments + j] + order[j];
          squares += sum * sum;
        }
        reaching[i] += (int) ((observedSquares - 1 - squares) >>> 63);
      }
    } while (nextOrder(order));
    for (int i = 0; i < batch.size; i++) {
      tail += batch.probabilities[i] * reaching[i] / row.orders();
    }
  }

  /** Steps to the next distinct order, lexicographically; false after the last. */
  private static boolean nextOrder(long[] values) {
    int pivot = values.length - 2;
    while (pivot >= 0 && values[pivot] >= values[pivot + 1]) {
      pivot--;
    }
    if (pivot < 0) {
      return false;
    }
    int successor = values.length - 1;
    while (values[successor] <= values[pivot]) {
      successor--;
    }
    long displaced = values[pivot];
    values[pivot] = values[successor];
    values[successor] = displaced;
    Arrays.sort(values, pivot + 1, values.length);
    return true;
  }
}
