package org.midrank.coursework.templates;

import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.Style;

/** Number formats. */
final class Formats {
  static final String PLAIN = Style.GENERAL;
  static final String TWO_PLACES = "0.00";
  static final String THREE_PLACES = "0.000";
  static final String PERCENT = "0.0%";

  /** A tiny probability never shows as 0.0000. */
  static final String PROBABILITY = "[=0]0;[<0.0001]0.00E+00;0.0000";

  private Formats() {}

  static Style figure(Look look, String format) {
    return look.style().aligned(Style.Align.RIGHT).formatted(format);
  }
}
