package org.midrank.stats;

import java.util.Arrays;

/**
 * Counts values by level, and tells in a few steps how many lie below a level. Each value is one
 * bit, at its level's next free place. The bits before a place are counted as in Vigna's rank9
 * (2008): within its word, in the earlier words of its block of eight, in the earlier blocks of its
 * page of four, and in the earlier pages.
 */
final class LevelTally {
  private static final int WORD = 6;
  private static final int BLOCK = WORD + 3;
  private static final int PAGE = BLOCK + 2;

  /** A 1 in each of seven counters of nine bits. */
  private static final long ONES = 0x0040_2010_0804_0201L;

  /** The same for three of sixteen. */
  private static final long WIDE_ONES = 0x0001_0001_0001L;

  private final int[] firstPlaces;
  private final int[] counts;
  private final long[] words;

  /** For each block, the bits before each of its words; the first word's counter is the highest. */
  private final long[] blocks;

  /** The same for each page and its blocks. */
  private final long[] pages;

  /** The path from a page's leaf to the root sums the bits in earlier pages. */
  private final int[] tree;

  private int total;

  /** With room for the given number of values, of which each level has at most its tie. */
  LevelTally(int[] ties, int most) {
    firstPlaces = new int[ties.length];
    int places = 0;
    for (int level = 0; level < ties.length; level++) {
      firstPlaces[level] = places;
      places += Math.min(ties[level], most);
    }
    counts = new int[ties.length];
    words = new long[(places >> WORD) + 1];
    blocks = new long[(places >> BLOCK) + 1];
    pages = new long[Integer.highestOneBit(2 * (places >> PAGE) + 1)];
    tree = new int[2 * pages.length];
  }

  /** About what it costs to clear it and count so many values. */
  long steps(int values) {
    int depth = Integer.numberOfTrailingZeros(pages.length);
    return values * (3L + depth / 2) + counts.length / 32 + words.length / 8;
  }

  void clear() {
    Arrays.fill(counts, 0);
    Arrays.fill(words, 0);
    Arrays.fill(blocks, 0);
    Arrays.fill(pages, 0);
    Arrays.fill(tree, 0);
    total = 0;
  }

  void add(int level) {
    int place = firstPlaces[level] + counts[level]++;
    words[place >> WORD] |= 1L << place;
    blocks[place >> BLOCK] += ONES >>> (BLOCK * (place >> WORD & 7));
    pages[place >> PAGE] += WIDE_ONES >>> (16 * (place >> BLOCK & 3));
    for (int node = pages.length + (place >> PAGE); node > 1; node >>= 1) {
      tree[node | 1] += ~node & 1;
    }
    total++;
  }

  /** The values below a level, less those above. */
  int balance(int level) {
    int place = firstPlaces[level];
    int below =
        Long.bitCount(words[place >> WORD] & ((1L << place) - 1))
            + (int) (blocks[place >> BLOCK] >>> (BLOCK * (~place >> WORD & 7)) & 511)
            + (char) (pages[place >> PAGE] >>> (16 * (~place >> BLOCK & 3)));
    for (int node = pages.length + (place >> PAGE); node > 1; node >>= 1) {
      below += tree[node];
    }
    return 2 * below + counts[level] - total;
  }
}
