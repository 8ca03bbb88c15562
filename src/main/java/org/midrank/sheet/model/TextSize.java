package org.midrank.sheet.model;

import java.util.stream.IntStream;

/** Estimates the room that wrapped text takes, erring on the large side, without loading a font. */
final class TextSize {
  private static final double CELL_PADDING = 6;
  private static final double LINE_SPACING = 1.25;

  /** Hosts round widths to pixels, and each in its own way. */
  private static final double SLACK = 1.06;

  private static final double BOLD = 1.08;
  private static final int FIRST_WIDE_SCRIPT = 0x2E80;

  private static final double[] ASCII_EMS =
      IntStream.range(0, 128).mapToDouble(c -> em((char) c)).toArray();

  private TextSize() {}

  static double height(int lines, Look look) {
    return lines * look.points() * LINE_SPACING + (look.points() > 10 ? 6 : 1.5);
  }

  /** Of one line, in points. */
  static double width(String text, double points) {
    return text.chars().mapToDouble(c -> em((char) c)).sum() * points * SLACK;
  }

  /** How many lines a text takes in a cell of that width, in points. */
  static int lines(String text, Look look, double width) {
    double room = Math.max(1, (width - CELL_PADDING) / look.points() / SLACK);
    room /= look.bold() ? BOLD : 1;
    int lines = 1;
    double line = 0;
    double word = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      double em = c < ASCII_EMS.length ? ASCII_EMS[c] : em(c);
      if (c == '\n') {
        lines++;
        line = 0;
        word = 0;
      } else if (c == ' ') {
        line += em;
        word = 0;
      } else {
        if (line + em > room) {
          lines++;
          // A word that fills a whole line is broken; any other moves down.
          word = word < line ? word : 0;
          line = word;
        }
        line += em;
        word += em;
      }
    }
    return lines;
  }

  /** A character's width in Arial, as a share of the font size, by class. */
  private static double em(char c) {
    if (" .,:;!'iljtfI/".indexOf(c) >= 0) {
      return 0.28;
    }
    if ("r()-\"[]".indexOf(c) >= 0) {
      return 0.35;
    }
    if ("mwMW%@…—".indexOf(c) >= 0) {
      return 0.9;
    }
    if (c >= FIRST_WIDE_SCRIPT) {
      return 1;
    }
    return Character.isUpperCase(c) ? 0.72 : 0.56;
  }
}
