package org.midrank.functions.sentences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.Value;
import org.midrank.functions.Catalogue;
import org.midrank.functions.SheetFunction;
import org.midrank.functions.report.Report;
import org.midrank.functions.report.Report.Role;

/** Reads a report's finding and sentence back, and holds what they claim against the numbers. */
record ReadBack(Report report) {
  static final String NUMBER = "(-?(?:∞|[0-9]*\\.?[0-9]+(?:E[-+][0-9]+)?))";

  private static final Pattern UP =
      Pattern.compile(
          "to be higher|is above|higher than lower|to rise|is higher (?:for|than that)");
  private static final Pattern DOWN =
      Pattern.compile("to be lower|is below|lower than higher|to fall|is lower (?:for|than that)");

  static ReadBack of(String family, Map<String, Value> arguments) {
    SheetFunction function = Catalogue.find(family + ".REPORT").orElseThrow();
    return new ReadBack(function.report(inOrder(function, arguments)));
  }

  static List<Value> inOrder(SheetFunction function, Map<String, Value> arguments) {
    return function.parameters().stream()
        .map(parameter -> arguments.getOrDefault(parameter.name(), Cell.empty()))
        .toList();
  }

  boolean failed() {
    return report.failure().isPresent();
  }

  double number(Role role) {
    return report.number(role);
  }

  String apa() {
    return report.rows().stream()
        .filter(row -> row.role() == Role.APA)
        .map(row -> Labels.text(row.value()))
        .findFirst()
        .orElseThrow();
  }

  String all() {
    return report.finding() + "\n" + apa() + "\n" + String.join(" ", report.warnings());
  }

  boolean rejects() {
    return number(Role.P) <= number(Role.ALPHA) * (1 + 1e-12);
  }

  boolean saysItCannotReject() {
    return report.cautions().stream().anyMatch(text -> text.contains("the test cannot reject"));
  }

  List<MatchResult> find(String pattern) {
    return Pattern.compile(pattern).matcher(all()).results().toList();
  }

  ReadBack decision() {
    assertThat(all()).doesNotContainPattern("NaN|undefined|Infinity|-0\\.?0*[^.0-9]|  |\\.\\.");
    assertThat(report.finding().startsWith("The data show")).isEqualTo(rejects());
    assertThat(apa()).contains(rejects() ? " showed that " : " did not show that ");
    for (String sentence : List.of(report.finding(), apa())) {
      pValue(
          Pattern.compile("\\bp ([=<>]) " + NUMBER)
              .matcher(sentence)
              .results()
              .findFirst()
              .orElseThrow(),
          number(Role.P));
    }
    for (MatchResult effect :
        find(
            "(?:biserial r|ε²|Kendall's W|Spearman's r|tau-b|Somers' d|with the order) = "
                + NUMBER)) {
      rounds(effect.group(1), number(Role.EFFECT));
      assertThat(Math.abs(parse(effect.group(1))) == 1)
          .isEqualTo(Math.abs(number(Role.EFFECT)) > 1 - 1e-12);
    }
    assertThat(rejects() && saysItCannotReject()).isFalse();
    return this;
  }

  /** A reader who compares the p that is written with α reaches the test's decision. */
  void pValue(MatchResult written, double p) {
    double shown = Double.parseDouble(written.group(written.groupCount()));
    double alpha = number(Role.ALPHA);
    switch (written.group(written.groupCount() - 1)) {
      case "<" -> assertThat(p).isLessThan(shown);
      case ">" -> assertThat(p).isGreaterThan(shown);
      default -> rounds(written.group(written.groupCount()), p);
    }
    assertThat(shown <= alpha).isEqualTo(p <= alpha * (1 + 1e-12));
  }

  /**
   * @param observed positive where the data lie on the side that {@code greater} names
   */
  ReadBack direction(double observed) {
    for (String sentence : rejects() ? List.of(report.finding(), apa()) : List.<String>of()) {
      assertThat(UP.matcher(sentence).find()).as("claims up").isEqualTo(observed > 0);
      assertThat(DOWN.matcher(sentence).find()).as("claims down").isEqualTo(observed < 0);
    }
    return this;
  }

  /** The estimate, its limits and the null value stand in the order that they have. */
  ReadBack interval(double nullValue) {
    List<MatchResult> found =
        find(
            "(?:=|was) "
                + NUMBER
                + ", "
                + NUMBER
                + "% CI [\\[(]"
                + NUMBER
                + ", "
                + NUMBER
                + "[\\])]");
    assertThat(found).hasSize(Double.isNaN(number(Role.LEVEL)) ? 0 : 1);
    if (found.isEmpty()) {
      return this;
    }
    MatchResult written = found.get(0);
    assertThat(parse(written.group(2)) / 100).isLessThan(number(Role.LEVEL) + 0.0005001);
    double lower = Double.isNaN(number(Role.LOWER)) ? Double.NEGATIVE_INFINITY : number(Role.LOWER);
    double upper = Double.isNaN(number(Role.UPPER)) ? Double.POSITIVE_INFINITY : number(Role.UPPER);
    double estimate =
        Double.isNaN(number(Role.ESTIMATE)) ? Double.POSITIVE_INFINITY : number(Role.ESTIMATE);
    double[] real = {estimate, lower, upper, nullValue};
    String[] texts = {written.group(1), written.group(3), written.group(4)};
    double[] shown = {parse(texts[0]), parse(texts[1]), parse(texts[2]), nullValue};
    for (int i = 0; i < texts.length; i++) {
      rounds(texts[i], real[i]);
      for (int j = i + 1; j < real.length; j++) {
        assertThat(order(shown[i], shown[j]))
            .as("order of %d and %d", i, j)
            .isEqualTo(order(real[i], real[j]));
      }
    }
    boolean holds = lower <= nullValue && nullValue <= upper;
    assertThat(apa().contains("the interval includes")).isEqualTo(holds && rejects());
    assertThat(apa().contains("the interval excludes") && (holds || rejects())).isFalse();
    for (MatchResult level : find(NUMBER + "% is out of reach.*? whose level is " + NUMBER)) {
      assertThat(parse(level.group(2))).isLessThan(parse(level.group(1)));
    }
    return this;
  }

  /** An estimate in the finding is the report's, and lies on the side that the finding claims. */
  ReadBack estimate(double nullValue, double observed) {
    for (MatchResult written : find("; (?:the \\w+ \\w+|its estimate) is " + NUMBER + "\\.\n")) {
      rounds(written.group(1), number(Role.ESTIMATE));
      if (rejects()) {
        assertThat(order(parse(written.group(1)), nullValue)).isEqualTo(order(observed, 0));
        assertThat(apa()).doesNotContain("the interval includes");
      }
    }
    return this;
  }

  ReadBack describes(String name, double[] values) {
    List<MatchResult> found =
        find(
            "\\b"
                + name
                + " \\((?:n = (\\d+), )?Mdn = "
                + NUMBER
                + ", quartiles "
                + NUMBER
                + " to "
                + NUMBER
                + "\\)");
    assertThat(found).hasSize(1);
    MatchResult written = found.get(0);
    assertThat(written.group(1)).isIn(null, Integer.toString(values.length));
    rounds(written.group(2), quantile(values, 0.5));
    rounds(written.group(3), quantile(values, 0.25));
    rounds(written.group(4), quantile(values, 0.75));
    assertThat(parse(written.group(3)) < parse(written.group(4)))
        .isEqualTo(quantile(values, 0.25) < quantile(values, 0.75));
    return this;
  }

  ReadBack signCounts(double[] differences) {
    for (MatchResult counts :
        find("higher than \\S+ in (\\d+) of (\\d+) \\w+, lower in (\\d+) and equal in (\\d+)")) {
      assertThat(Stream.of(1, 2, 3, 4).map(group -> Long.parseLong(counts.group(group))))
          .containsExactly(
              count(differences, 1),
              (long) differences.length,
              count(differences, -1),
              count(differences, 0));
    }
    return this;
  }

  static long count(double[] values, int sign) {
    return Arrays.stream(values).filter(value -> Math.signum(value) == sign).count();
  }

  /** The text is the number, rounded to the digits that it has. */
  static void rounds(String text, double number) {
    if (Double.isInfinite(number)) {
      assertThat(parse(text)).isEqualTo(number);
    } else {
      double unit = new BigDecimal(text).ulp().doubleValue();
      assertThat(parse(text)).isCloseTo(number, within(0.500001 * unit + 1e-14 * Math.abs(number)));
      assertThat(parse(text) == 0).isEqualTo(Math.abs(number) < 1e-25);
    }
  }

  static double parse(String text) {
    return Double.parseDouble(text.replace("∞", "Infinity"));
  }

  /** As far as the 15 digits of a cell tell. */
  private static int order(double one, double other) {
    return Double.isFinite(one) && Double.isFinite(other)
        ? new BigDecimal(one, new MathContext(15))
            .compareTo(new BigDecimal(other, new MathContext(15)))
        : Double.compare(one, other);
  }

  private static double quantile(double[] values, double q) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double place = q * (sorted.length - 1);
    double below = sorted[(int) place];
    return below + (place % 1) * (sorted[(int) Math.ceil(place)] - below);
  }
}
