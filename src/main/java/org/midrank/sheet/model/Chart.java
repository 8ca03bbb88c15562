package org.midrank.sheet.model;

import java.util.List;
import java.util.Optional;
import org.midrank.cells.Area;

/**
 * A native chart of cells on its own sheet.
 *
 * @param place the cells that it covers
 * @param title plain text; empty for none
 * @param legend whether the series are named below the plot
 */
public record Chart(
    Kind kind, Area place, String title, Axis x, Axis y, List<Series> series, boolean legend) {

  /** The type of chart. */
  public enum Kind {
    SCATTER,
    /** Upright columns, with the series side by side. The first series' x cells label them. */
    COLUMNS,
    /** Lines across places that are labelled likewise. */
    LINES,
    /**
     * Level bars labelled likewise, from the top down; each shows its series' shares in figures.
     */
    STACKED_BARS
  }

  /** How a series is drawn. */
  public enum Mark {
    /** Small round points. */
    DOTS,
    /** Large diamonds. */
    DIAMONDS,
    /** A thin line through the points, in their order. */
    LINE,
    THICK_LINE,
    DASHED_LINE,
    /** Nothing but the name of the series, to the right of each point. */
    NAME,
    /** The same to the left, in a margin that the chart keeps for it. */
    NAME_BEFORE,
    /** The mark of every series in a chart of columns or bars. */
    COLUMN
  }

  /**
   * The fixed ends of an axis.
   *
   * @param step between its labels; 0 leaves that to the host
   */
  public record Bounds(double minimum, double maximum, double step) {}

  /**
   * One axis, drawn at the edge of the plot. Only a visible y axis has grid lines.
   *
   * @param title plain text; empty for none
   * @param bounds empty to follow the data
   * @param numberFormat as in {@link Style}
   */
  public record Axis(String title, boolean visible, Optional<Bounds> bounds, String numberFormat) {
    public static Axis titled(String title) {
      return new Axis(title, true, Optional.empty(), Style.GENERAL);
    }

    public static Axis hidden(double minimum, double maximum) {
      return new Axis("", false, Optional.of(new Bounds(minimum, maximum, 0)), Style.GENERAL);
    }

    public Axis between(double minimum, double maximum) {
      return within(new Bounds(minimum, maximum, 0));
    }

    public Axis within(Bounds ends) {
      return new Axis(title, visible, Optional.of(ends), numberFormat);
    }

    public Axis formatted(String code) {
      return new Axis(title, visible, bounds, code);
    }
  }

  /**
   * One series. Later ones are drawn over earlier ones.
   *
   * @param name the one cell that holds its name
   * @param x one row or column, as long as {@code y}
   * @param tint the share of white in its colour
   */
  public record Series(Area name, Area x, Area y, Mark mark, Colour colour, double tint) {
    public Series(Area name, Area x, Area y, Mark mark, Colour colour) {
      this(name, x, y, mark, colour, 0);
    }

    /** As {@code 0xRRGGBB}. */
    public int rgb() {
      int rgb = 0;
      for (int shift = 0; shift < 24; shift += 8) {
        int part = (colour.rgb() >> shift) & 0xFF;
        rgb |= (int) Math.round(part + tint * (0xFF - part)) << shift;
      }
      return rgb;
    }

    /** A colour for text on top of it. */
    public Colour contrast() {
      return tint < 0.35 ? Colour.WHITE : Colour.INK;
    }
  }
}
