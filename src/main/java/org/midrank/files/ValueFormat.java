package org.midrank.files;

/**
 * A cell's number format.
 *
 * @param code as Excel writes it, such as {@code 0.0%}; empty for General
 */
public record ValueFormat(String code, NumberKind kind) {
  public static final ValueFormat GENERAL = new ValueFormat("", NumberKind.GENERAL);
  public static final ValueFormat DATE = new ValueFormat("yyyy-mm-dd", NumberKind.DATE);
  public static final ValueFormat DATE_TIME =
      new ValueFormat("yyyy-mm-dd hh:mm:ss", NumberKind.DATE);
  public static final ValueFormat TIME = new ValueFormat("[h]:mm:ss", NumberKind.TIME);
  public static final ValueFormat PERCENT = new ValueFormat("0.00%", NumberKind.PERCENT);

  /** Excel repairs a workbook that has a longer code. */
  private static final int LONGEST = 255;

  public static ValueFormat of(String code) {
    NumberKind kind = NumberKind.ofCode(code.substring(0, Math.min(LONGEST, code.length())));
    return code.isEmpty() || code.length() > LONGEST || code.equalsIgnoreCase("General")
        ? usual(kind)
        : new ValueFormat(code, kind);
  }

  /**
   * A format that ECMA-376 part 1, 18.8.30 numbers. The order of a date and the sign of a currency
   * are the reader's own, so dates become ISO dates and money has no sign.
   */
  public static ValueFormat builtIn(int id) {
    NumberKind kind = NumberKind.ofBuiltIn(id);
    String code =
        switch (id) {
          case 1 -> "0";
          case 2 -> "0.00";
          case 3, 5, 6, 37, 38, 41, 42 -> "#,##0";
          case 4, 7, 8, 39, 40, 43, 44 -> "#,##0.00";
          case 9 -> "0%";
          case 11 -> "0.00E+00";
          case 18 -> "h:mm AM/PM";
          case 19 -> "h:mm:ss AM/PM";
          case 20 -> "h:mm";
          case 21 -> "h:mm:ss";
          case 22 -> "yyyy-mm-dd hh:mm";
          case 45 -> "mm:ss";
          case 47 -> "mm:ss.0";
          default -> "";
        };
    return code.isEmpty() ? usual(kind) : new ValueFormat(code, kind);
  }

  /** For a number of which only the kind is known. */
  public static ValueFormat usual(NumberKind kind) {
    return switch (kind) {
      case GENERAL -> GENERAL;
      case DATE -> DATE;
      case TIME -> TIME;
      case PERCENT -> PERCENT;
      case CURRENCY -> new ValueFormat("#,##0.00", kind);
    };
  }
}
