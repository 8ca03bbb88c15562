package org.midrank.analysis;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.midrank.functions.layout.Criterion;

/** A condition on the rows, such as {@code Age>=30}. Its value holds no wildcards. */
record Condition(String column, String sign, String value) {
  private static final Pattern FORM =
      Pattern.compile("(?s)([^=<>]*\\[.*?\\]|.+?)\\s*(<>|<=|>=|!=|==|[=<>≤≥≠])\\s*(.*)");
  private static final Map<String, String> OTHER_SIGNS =
      Map.of("!=", "<>", "≠", "<>", "==", "=", "≤", "<=", "≥", ">=");

  static Optional<Condition> parse(String text) {
    Matcher form = FORM.matcher(text);
    return form.matches()
        ? Optional.of(
            new Condition(
                form.group(1).strip(),
                OTHER_SIGNS.getOrDefault(form.group(2), form.group(2)),
                form.group(3).replaceFirst("(?s)^([\"'])(.*)\\1$", "$2")))
        : Optional.empty();
  }

  boolean orders() {
    return !sign.equals("=") && !sign.equals("<>");
  }

  /** As the {@code SAMPLE} functions take it. */
  String criterion() {
    return sign + (orders() ? value : Criterion.literal(value));
  }

  /** As {@link #parse} reads it. */
  @Override
  public String toString() {
    return (column.matches("(?s).*[=<>].*") && !column.endsWith("]") ? "[" + column + "]" : column)
        + " "
        + sign
        + " "
        + value;
  }
}
