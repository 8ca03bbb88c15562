package org.midrank.exact.ranks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** A pattern of ties for one of the two tests, with seeded generators aimed at the corners. */
final class TailCase {
  enum Pattern {
    UNTIED,
    FEW_TIES,
    ROUNDED,
    FEW_GROUPS,
    GIANTS_AND_FEW,
    GIANTS_AND_MANY,
    EVEN_GROUPS,
    ANY_SIZES
  }

  final int[] ties;
  final int skipped;

  /** The size of the first sample; −1 for the signed rank. */
  final int drawn;

  final int items;

  TailCase(int[] ties, int skipped, int drawn) {
    this.ties = ties;
    this.skipped = skipped;
    this.drawn = drawn;
    items = Arrays.stream(ties).sum();
  }

  static TailCase signed(SplittableRandom random, Pattern pattern, int items, int mostZeros) {
    int skipped = random.nextBoolean() ? 0 : anyScale(random, mostZeros);
    return new TailCase(ties(random, pattern, items), skipped, -1);
  }

  static TailCase twoSamples(SplittableRandom random, Pattern pattern, int items, int smaller) {
    int drawn = random.nextBoolean() ? smaller : items - smaller;
    return new TailCase(ties(random, pattern, items), 0, drawn);
  }

  /** From 1 to {@code most}, with every order of magnitude as likely. */
  static int anyScale(SplittableRandom random, int most) {
    return (int) Math.min(most, StrictMath.pow(most + 1.0, random.nextDouble()));
  }

  static int[] ties(SplittableRandom random, Pattern pattern, int items) {
    return switch (pattern) {
      case UNTIED -> fill(items, () -> 1);
      case FEW_TIES -> fill(items, () -> random.nextInt(items) < 4 ? 2 : 1);
      case ROUNDED -> rounded(random, items, 4.0 * anyScale(random, 1 + items / 20));
      case FEW_GROUPS -> scatter(random, items, new int[0], 2 + random.nextInt(6));
      case GIANTS_AND_FEW -> giants(random, items, anyScale(random, Math.min(items / 2, 30)));
      case GIANTS_AND_MANY -> giants(random, items, anyScale(random, items / 2));
      case EVEN_GROUPS -> {
        int size = anyScale(random, items / 2);
        int odd = random.nextInt(3);
        yield fill(items, () -> size + (random.nextInt(items) < (long) odd * size ? 1 : 0));
      }
      case ANY_SIZES -> {
        int largest = anyScale(random, items);
        yield fill(items, () -> anyScale(random, largest));
      }
    };
  }

  private static int[] fill(int items, IntSupplier size) {
    IntStream.Builder sizes = IntStream.builder();
    int left = items;
    while (left > 0) {
      int next = Math.min(left, size.getAsInt());
      sizes.add(next);
      left -= next;
    }
    return sizes.build().toArray();
  }

  /** Normal measurements, rounded to so many steps for each standard deviation. */
  static int[] rounded(SplittableRandom random, int items, double steps) {
    int[] sizes = new int[(int) (16 * steps)];
    for (int i = 0; i < items; i++) {
      sizes[(int) ((8 + random.nextGaussian()) * steps)]++;
    }
    return Arrays.stream(sizes).filter(size -> size > 0).toArray();
  }

  private static int[] giants(SplittableRandom random, int items, int others) {
    int largest = random.nextBoolean() ? 1 : anyScale(random, others);
    int[] small = fill(others, () -> anyScale(random, largest));
    return scatter(random, items - others, small, anyScale(random, 4));
  }

  /** Splits the items into some groups, and puts those among the small ones, often at an end. */
  private static int[] scatter(SplittableRandom random, int items, int[] small, int groups) {
    int[] sizes = small;
    int left = items;
    for (int g = groups; g > 0 && left > 0; g--) {
      int size =
          g == 1
              ? left
              : random.nextInt(3) == 0 ? anyScale(random, left) : 1 + random.nextInt(1 + left / g);
      size = Math.min(size, left);
      int at =
          random.nextInt(3) == 0
              ? sizes.length * random.nextInt(2)
              : random.nextInt(sizes.length + 1);
      int[] longer = Arrays.copyOf(sizes, sizes.length + 1);
      System.arraycopy(sizes, at, longer, at + 1, sizes.length - at);
      longer[at] = size;
      sizes = longer;
      left -= size;
    }
    return sizes;
  }

  boolean isSigned() {
    return drawn < 0;
  }

  NullDistribution distribution() {
    return isSigned() ? SignedRankNull.of(ties, skipped) : RankSumNull.of(ties, drawn);
  }

  /** The doubled midrank of each group. */
  long[] scores() {
    long[] scores = new long[ties.length];
    long before = skipped;
    for (int g = 0; g < ties.length; g++) {
      scores[g] = 2 * before + ties[g] + 1;
      before += ties[g];
    }
    return scores;
  }

  /** The case whose lower tail at {@code total() − t} is this one's upper tail at t. */
  TailCase opposite() {
    return isSigned() ? this : new TailCase(ties, 0, items - drawn);
  }

  long total() {
    return items * (items + 1L + 2L * skipped);
  }

  /** A doubled statistic: near the centre, deep in the lower tail, or at or next to its extreme. */
  long statistic(SplittableRandom random) {
    Urn urn = urn();
    long lowest = urn.lowest();
    double span = urn.mean() - lowest;
    double deviation = Math.sqrt(urn.variance());
    double excess =
        switch (random.nextInt(6)) {
          case 0 -> span + deviation * random.nextDouble(-3, 3);
          case 1 -> span - Math.min(span, 38 * deviation) * random.nextDouble();
          case 2 -> span - Math.min(span, 8 * deviation) * random.nextDouble();
          case 3 ->
              span > 60 * deviation
                  ? span - 2 * deviation
                  : StrictMath.pow(span + 1, random.nextDouble()) - 1;
          case 4 -> span > 60 * deviation ? span - 35 * deviation : random.nextInt(4);
          default -> span - Math.min(span, 60 * deviation) * Math.sqrt(random.nextDouble());
        };
    return doubled(lowest + Math.max(0, (long) excess));
  }

  Urn urn() {
    return ((RankNull) distribution()).urn();
  }

  /** The doubled statistic that a sum of the urn's scores stands for. */
  long doubled(long t) {
    Urn urn = urn();
    return Math.max(0, drawn) * urn.groups().origin + t * urn.groups().unit;
  }

  @Override
  public String toString() {
    StringBuilder runs = new StringBuilder();
    int g = 0;
    while (g < ties.length && runs.length() < 150) {
      int first = g;
      while (g < ties.length && ties[g] == ties[first]) {
        g++;
      }
      runs.append(' ').append(ties[first]).append(g - first > 1 ? "x" + (g - first) : "");
    }
    return (isSigned() ? "signed, skipping " + skipped : "drawing " + drawn)
        + " of "
        + items
        + " in "
        + ties.length
        + " groups:"
        + runs;
  }
}
