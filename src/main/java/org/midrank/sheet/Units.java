package org.midrank.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.midrank.analysis.Reading;
import org.midrank.analysis.Term;
import org.midrank.cells.Cell;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.input.DataFormat.Kind;

/** Shows measurements as their cells do: as plain numbers, money, percentages or durations. */
record Units(DataFormat format) {
  static final Units PLAIN = new Units(DataFormat.PLAIN);

  private static final int MOST_DECIMALS = 8;
  private static final int MOST_DECIMALS_OF_SECONDS = 3;
  private static final MathContext TYPED = new MathContext(12);

  static Units of(Reading reading) {
    return new Units(DataFormat.of(reading.numberFormat()));
  }

  Units ofDifferences() {
    return new Units(format.ofDifferences());
  }

  boolean isPlain() {
    return format.isPlain() || format.kind() == Kind.DATE_WITH_TIME;
  }

  boolean isDuration() {
    return format.kind() == Kind.DURATION;
  }

  /** Whether Excel would show the value as ####. */
  boolean isNegativeTime(Cell value) {
    return isDuration() && value instanceof Cell.Numeric number && number.value() < 0;
  }

  /** Such a value as text. */
  Term written(Term value, List<Term> among) {
    BigDecimal seconds = format.scaled(BigDecimal.valueOf(value.number()));
    return Term.of(format.write(seconds.setScale(decimals(among, false), RoundingMode.HALF_UP)));
  }

  /**
   * One format code for figures that are read together.
   *
   * @param live whether it must also suit the values that may take their places
   */
  String code(List<Term> values, boolean live) {
    double size =
        values.stream()
            .mapToDouble(Term::number)
            .filter(Double::isFinite)
            .map(Math::abs)
            .max()
            .orElse(0);
    if (isPlain() && (size >= 1e8 || (size > 0 && size < 1e-5))) {
      return "0.00E+00";
    }
    return code(decimals(values, live));
  }

  /** The code for the round steps of an axis that spans the values. */
  String ofAxis(List<Term> values) {
    DoubleSummaryStatistics range =
        values.stream().mapToDouble(Term::number).filter(Double::isFinite).summaryStatistics();
    double step = range.getCount() == 0 ? 0 : range.getMax() / 10 - range.getMin() / 10;
    return code(
        Math.max(
            0,
            Math.min(
                leadingPlace(format.scaled(BigDecimal.valueOf(step))), MOST_DECIMALS_OF_SECONDS)));
  }

  private String code(int decimals) {
    String fraction = decimals > 0 ? "." + "0".repeat(decimals) : "";
    return switch (format.kind()) {
      case PLAIN, DATE_WITH_TIME -> "0" + fraction;
      case PERCENT -> "0" + fraction + "%";
      case DURATION -> "[h]:mm:ss" + fraction;
      case AMOUNT ->
          quoted(format.prefix())
              + (format.grouped() ? "#,##0" : "0")
              + fraction
              + quoted(format.suffix());
    };
  }

  /** Enough for three digits of their spread and one of each, unless fewer show them in full. */
  private int decimals(List<Term> terms, boolean live) {
    List<BigDecimal> values =
        terms.stream()
            .filter(term -> term.cell() instanceof Cell.Numeric)
            .map(term -> format.scaled(BigDecimal.valueOf(term.number())).round(TYPED))
            .map(BigDecimal::stripTrailingZeros)
            .sorted()
            .toList();
    if (values.isEmpty()) {
      return 2;
    }
    BigDecimal spread = values.get(values.size() - 1).subtract(values.get(0));
    int enough =
        (isDuration() ? 1 : 2) + leadingPlace(spread.signum() > 0 ? spread : values.get(0));
    int full = live ? 1 : 0;
    for (BigDecimal value : values) {
      enough = Math.max(enough, leadingPlace(value));
      full = Math.max(full, value.scale());
    }
    int usual = isPlain() && enough > -2 ? 2 : 0;
    int decimals = Math.max(format.decimals(), Math.min(Math.max(enough, usual), full));
    return Math.min(decimals, isDuration() ? MOST_DECIMALS_OF_SECONDS : MOST_DECIMALS);
  }

  /** 0 for units, 1 for tenths. */
  private static int leadingPlace(BigDecimal value) {
    return value.signum() == 0 ? 0 : value.scale() - value.precision() + 1;
  }

  private static String quoted(String text) {
    return text.isEmpty() ? "" : '"' + text.replace("\"", "") + '"';
  }
}
