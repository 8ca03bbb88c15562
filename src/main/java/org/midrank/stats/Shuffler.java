package org.midrank.stats;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Random orders, by Fisher and Yates' method. Every instance gives the same ones, on every machine.
 *
 * <p>One random number serves several places. Read as a fraction and multiplied by the number of
 * choices, its whole part picks one, and the rest is a fraction again.
 */
final class Shuffler {
  /** The bits of a random number that are spent on choices; the other 20 keep them even. */
  private static final int USABLE_BITS = 44;

  private final UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);

  /** The sum of the items that win a fair toss each. */
  long tossedSum(int[] items) {
    long sum = 0;
    for (int start = 0; start < items.length; start += Long.SIZE) {
      long coins = random.nextLong();
      for (int i = start; i < Math.min(items.length, start + Long.SIZE); i++, coins >>>= 1) {
        sum += items[i] & -(coins & 1);
      }
    }
    return sum;
  }

  /** Moves a random sample of the items, in random order, to the front. */
  void deal(int[] items, int count) {
    deal(items, 0, count);
  }

  /** Goes on with a deal from one place to before another, and gives the sum of those items. */
  long deal(int[] items, int from, int to) {
    int perNumber = choicesPerNumber(items.length);
    long fraction = 0;
    long sum = 0;
    for (int place = from, left = 0; place < to; place++, left--) {
      if (left == 0) {
        fraction = random.nextLong();
        left = perNumber;
      }
      sum += pick(items, place, fraction, items.length - place);
      fraction *= items.length - place;
    }
    return sum;
  }

  /**
   * Deals the next item within every row of a table, and gives their sum. Doing so for each column
   * but the last, in order, shuffles every row.
   *
   * @param table one row after another
   */
  long dealColumn(int[] table, int columns, int column) {
    int choices = columns - column;
    int perNumber = choicesPerNumber(choices);
    long fraction = 0;
    long sum = 0;
    for (int place = column, left = 0; place < table.length; place += columns, left--) {
      if (left == 0) {
        fraction = random.nextLong();
        left = perNumber;
      }
      sum += pick(table, place, fraction, choices);
      fraction *= choices;
    }
    return sum;
  }

  private static int choicesPerNumber(int choices) {
    return USABLE_BITS / (Integer.SIZE - Integer.numberOfLeadingZeros(choices | 1));
  }

  /** Brings to a place one of the items that start there. */
  private static int pick(int[] items, int place, long fraction, int choices) {
    int other = place + (int) Math.multiplyHigh(fraction >>> 1, 2L * choices);
    int item = items[other];
    items[other] = items[place];
    items[place] = item;
    return item;
  }
}
