package org.midrank.sheet;

/**
 * Which kind of result sheet is wanted.
 *
 * @param brief one page to hand in, rather than every figure of the report
 * @param live formulas that follow the data, rather than plain values
 */
public record Edition(boolean brief, boolean live) {
  /** What the dialog writes. */
  public static final Edition BRIEF_LIVE = new Edition(true, true);
}
