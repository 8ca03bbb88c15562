package org.midrank.exact.several;

import java.util.Arrays;

/**
 * The probabilities of states, each a short vector of sums packed into a long. States keep their
 * order of arrival, so that totals round the same way on every machine.
 */
final class StateTable {
  private long[] keys = new long[4];
  private double[] probabilities = new double[4];

  /** Open addressing: a state's index plus one, or 0 for a free slot. */
  private int[] slots = new int[8];

  private int size;

  /** How many bits each sum gets in a key, which leaves out the last: the total implies it. */
  static int bitsPerSum(int sums) {
    return (Long.SIZE - 1) / Math.max(1, sums - 1);
  }

  static long pack(long[] sums, int bits) {
    long key = 0;
    for (int i = sums.length - 2; i >= 0; i--) {
      key = (key << bits) | sums[i];
    }
    return key;
  }

  static void unpack(long key, int bits, long total, long[] sums) {
    long mask = (1L << bits) - 1;
    long rest = total;
    for (int i = 0; i < sums.length - 1; i++) {
      sums[i] = (key >>> (i * bits)) & mask;
      rest -= sums[i];
    }
    sums[sums.length - 1] = rest;
  }

  /** Sorts a few values down from index {@code last}, without a branch to mispredict. */
  static void insert(long[] values, int first, int last, long value) {
    long carried = value;
    for (int i = last; i > first; i--) {
      long gap = values[i - 1] - carried;
      long excess = gap & ~(gap >> 63);
      values[i] = carried + excess;
      carried = values[i - 1] - excess;
    }
    values[first] = carried;
  }

  int size() {
    return size;
  }

  long key(int index) {
    return keys[index];
  }

  double probability(int index) {
    return probabilities[index];
  }

  void add(long key, double probability) {
    int slot = slotOf(key);
    if (slots[slot] != 0) {
      probabilities[slots[slot] - 1] += probability;
      return;
    }
    keys[size] = key;
    probabilities[size] = probability;
    slots[slot] = ++size;
    if (size == keys.length) {
      grow();
    }
  }

  private int slotOf(long key) {
    int mask = slots.length - 1;
    int slot =
        (int) (((key ^ (key >>> 29)) * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    keys = Arrays.copyOf(keys, 2 * size);
    probabilities = Arrays.copyOf(probabilities, 2 * size);
    slots = new int[4 * size];
    for (int i = 0; i < size; i++) {
      slots[slotOf(keys[i])] = i + 1;
    }
  }
}
