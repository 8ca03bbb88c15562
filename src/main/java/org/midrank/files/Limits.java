package org.midrank.files;

/** What Midrank refuses to read. docs/workbooks.md lists these for users. */
public final class Limits {
  /** A million rows of twenty columns unpack to about 700 MB. */
  public static final long UNPACKED_BYTES = 4_000_000_000L;

  /** Parts up to this size are read however well they are packed. */
  public static final long SMALL_PART_BYTES = 256_000_000L;

  /** Sheets pack at about 10 to 1, and constant ones at 30 to 1. */
  public static final int PACKING_RATIO = 100;

  public static final int PARTS = 65_535;

  /** One tag, or the text of one cell; Excel's cells hold 32,767 characters. */
  public static final int TOKEN_BYTES = 4 << 20;

  public static final int NESTING = 100;
  public static final int ATTRIBUTES = 256;

  /** The cells that the array formulas of one sheet may cover. */
  public static final long ARRAY_CELLS = 8 << 20;

  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** For Midrank itself: a class that runs out of memory while it loads is lost to every job. */
  private static final long RESERVE = Math.min(HEAP / 2, 16 << 20);

  /** What is kept from one part, so that the refusal comes before the heap is full. */
  public static final long KEPT_BYTES = (HEAP - RESERVE) / 4 * 3;

  private Limits() {}
}
