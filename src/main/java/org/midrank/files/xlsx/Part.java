package org.midrank.files.xlsx;

import java.util.List;

/**
 * A new part that a new sheet needs, such as its drawing. A part refers to its own related parts as
 * {@code rId1}, {@code rId2} and so on, in the order of the list.
 *
 * @param stem its name without number and extension, from the workbook's folder
 * @param relationship the last word of its relationship's type
 */
public record Part(
    String stem, String contentType, String relationship, String xml, List<Part> related) {
  static final String TYPE = "application/vnd.openxmlformats-officedocument.";

  public static Part drawing(String xml, List<Part> charts) {
    return new Part("drawings/drawing", TYPE + "drawing+xml", "drawing", xml, charts);
  }

  public static Part chart(String xml) {
    return new Part("charts/chart", TYPE + "drawingml.chart+xml", "chart", xml, List.of());
  }
}
