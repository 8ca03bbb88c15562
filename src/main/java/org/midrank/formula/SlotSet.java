package org.midrank.formula;

import java.util.BitSet;

/** A set of slots that finds its first member in a range quickly, however long the range. */
final class SlotSet {
  private final long[] words;
  private final BitSet usedWords = new BitSet();

  SlotSet(int slots) {
    words = new long[slots / Long.SIZE + 1];
  }

  boolean contains(int slot) {
    return (words[slot / Long.SIZE] & (1L << slot)) != 0;
  }

  void add(int slot) {
    words[slot / Long.SIZE] |= 1L << slot;
    usedWords.set(slot / Long.SIZE);
  }

  void remove(int slot) {
    words[slot / Long.SIZE] &= ~(1L << slot);
    if (words[slot / Long.SIZE] == 0) {
      usedWords.clear(slot / Long.SIZE);
    }
  }

  /** The least member from {@code from} to below {@code to}, or −1. */
  int first(int from, int to) {
    if (from >= to) {
      return -1;
    }
    int word = from / Long.SIZE;
    long bits = words[word] & (-1L << from);
    if (bits == 0) {
      word = (word + 1) * Long.SIZE < to ? usedWords.nextSetBit(word + 1) : -1;
      if (word < 0) {
        return -1;
      }
      bits = words[word];
    }
    int slot = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
    return slot < to ? slot : -1;
  }
}
