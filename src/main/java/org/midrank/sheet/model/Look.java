package org.midrank.sheet.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a cell is for, and so its font, fill and rule. Hosts draw it from these properties. */
public enum Look {
  TITLE(16, true, Colour.NAVY, null, null),
  SUBTITLE(10, false, Colour.GREY, null, null),
  FINDING(11, true, Colour.INK, Colour.PALE_BLUE, null),
  FAILURE(11, true, Colour.RED, Colour.PALE_RED, null),
  SECTION(11, true, Colour.NAVY, null, Colour.NAVY),
  COLUMN_HEADING(10, true, Colour.INK, Colour.PALE_GREY, Colour.RULE),
  /** A row of a table. */
  BODY(10, false, Colour.INK, null, Colour.RULE),
  /** A row that the reader should not miss. */
  STRONG(10, true, Colour.INK, null, Colour.RULE),
  /** A row that tells of a failure. */
  PROBLEM(10, false, Colour.RED, null, Colour.RULE),
  LINK(10, false, Colour.LINK, null, Colour.RULE),
  /** Running text. */
  TEXT(10, false, Colour.INK, null, null),
  CAPTION(10, true, Colour.INK, null, null),
  WARNING(10, false, Colour.RED, null, null),
  TABLE_NOTE(9, false, Colour.INK, null, null),
  NOTE(9, false, Colour.GREY, null, null),
  /** A cell to type in. */
  INPUT(10, false, Colour.INK, Colour.PALE_YELLOW, Colour.RULE),
  /** Figures that only feed formulas and charts. The one look that does not wrap. */
  WORKING(9, false, Colour.GREY, null, null);

  /** Every system has this font, or one with the same widths. */
  public static final String FONT = "Arial";

  private final int points;
  private final boolean bold;
  private final Colour ink;
  private final @Nullable Colour fill;
  private final @Nullable Colour rule;

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable parts
  private final Style plain = new Style(this, Style.Align.LEFT, Style.GENERAL);

  Look(int points, boolean bold, Colour ink, @Nullable Colour fill, @Nullable Colour rule) {
    this.points = points;
    this.bold = bold;
    this.ink = ink;
    this.fill = fill;
    this.rule = rule;
  }

  public int points() {
    return points;
  }

  public boolean bold() {
    return bold;
  }

  public boolean underlined() {
    return this == LINK;
  }

  public boolean wraps() {
    return this != WORKING;
  }

  public Colour ink() {
    return ink;
  }

  public Optional<Colour> fill() {
    return Optional.ofNullable(fill);
  }

  /** The colour of a thin line under the cell. */
  public Optional<Colour> rule() {
    return Optional.ofNullable(rule);
  }

  /** This look, flush left, in the general number format. */
  public Style style() {
    return plain;
  }
}
