package org.midrank.sheet.model;

/**
 * How a cell shows. Its content is always centred vertically.
 *
 * @param numberFormat a format code in the notation of .xlsx files, which is Calc's for en-US
 */
public record Style(Look look, Align align, String numberFormat) {
  public static final String GENERAL = "General";

  /** Horizontal alignment. */
  public enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  public Style aligned(Align other) {
    return new Style(look, other, numberFormat);
  }

  public Style formatted(String code) {
    return new Style(look, align, code);
  }
}
