package org.midrank.coursework.templates;

/** The looks that conditional formats give. */
enum Highlight {
  RIGHT(ink("1E6B34") + fill("E3F3E6")),
  WRONG(ink("9C1C1C") + fill("FCEBEA")),
  /** A confidence limit, or the observed value. */
  MARKED(ink("8A3B06") + fill("FBE3D0")),
  /** The value or values that make an estimate. */
  MIDDLE(ink("1F4E79") + fill("D6E6F5")),
  /** A heading that is there only when it is in use. */
  EDGE(ink("1F2933") + fill("F2F4F6")),
  /** The name that a student gives a column. */
  NAME(ink("1F2933") + box()),
  /** A line under the rows of a table that are in use. */
  RULED("<border>" + line("bottom") + "</border>"),
  BOXED(box());

  private final String parts;

  Highlight(String parts) {
    this.parts = parts;
  }

  String xml() {
    return "<dxf>" + parts + "</dxf>";
  }

  private static String box() {
    return "<border>" + line("left") + line("right") + line("bottom") + "</border>";
  }

  private static String line(String side) {
    return "<%1$s style=\"thin\"><color rgb=\"FFD9DEE4\"/></%1$s>".formatted(side);
  }

  private static String ink(String rgb) {
    return "<font><b/><color rgb=\"FF" + rgb + "\"/></font>";
  }

  private static String fill(String rgb) {
    return "<fill><patternFill patternType=\"solid\"><bgColor rgb=\"FF"
        + rgb
        + "\"/></patternFill></fill>";
  }
}
