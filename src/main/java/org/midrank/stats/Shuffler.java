package org.midrank.stats;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Random orders. Every instance gives the same ones, on every machine. */
final class Shuffler {
  private final UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);

  /** 64 fair coins. */
  long coins() {
    return random.nextLong();
  }

  void shuffle(int[] items) {
    deal(items, items.length - 1);
  }

  /** Moves a random sample of the items, in random order, to the front (Fisher and Yates). */
  void deal(int[] items, int count) {
    for (int place = 0; place < count; place++) {
      int other = place + random.nextInt(items.length - place);
      int item = items[other];
      items[other] = items[place];
      items[place] = item;
    }
  }
}
