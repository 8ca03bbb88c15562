package org.midrank.sheet.model;

/** The palette. Its chart colours stay apart in grey print and for colour-blind readers. */
public enum Colour {
  INK(0x1F2933),
  WHITE(0xFFFFFF),
  GREY(0x616E7C),
  RULE(0xD9DEE4),
  NAVY(0x1F4E79),
  BLUE(0x5B9BD5),
  ORANGE(0xC55A11),
  RED(0x9C1C1C),
  LINK(0x0B5CAD),
  PALE_BLUE(0xE8F0F8),
  PALE_GREY(0xF2F4F6),
  PALE_RED(0xFCEBEA),
  PALE_YELLOW(0xFFF8DC);

  private final int rgb;

  Colour(int rgb) {
    this.rgb = rgb;
  }

  /** As {@code 0xRRGGBB}. */
  public int rgb() {
    return rgb;
  }
}
