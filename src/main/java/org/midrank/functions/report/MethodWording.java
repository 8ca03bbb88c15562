package org.midrank.functions.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.midrank.functions.input.Choice;
import org.midrank.stats.PMethod;
import org.midrank.stats.PValue;

/** Says how a p-value was found. */
final class MethodWording {
  private MethodWording() {}

  static boolean isExact(PValue p) {
    return p.method() == PMethod.EXACT
        || p.method() == PMethod.EXACT_DISTANCE
        || p.method() == PMethod.EXACT_MINLIKE;
  }

  /** Whether p came from a z. */
  static boolean isNormal(PValue p) {
    return p.method() == PMethod.NORMAL
        || p.method() == PMethod.NORMAL_CC
        || p.method() == PMethod.NORMAL_PLAIN;
  }

  static String describe(PValue p) {
    return switch (p.method()) {
      case AUTO, EXACT -> "exact";
      case EXACT_DISTANCE -> "exact-distance: two-sided by distance from the null mean";
      case EXACT_MINLIKE ->
          "exact-minlike: two-sided by summing outcomes no likelier than this one";
      case NORMAL -> "normal: approximation without continuity correction";
      case NORMAL_CC -> "normal-cc: approximation with continuity correction";
      case NORMAL_PLAIN -> "normal-plain: approximation without tie or continuity correction";
      case CHI_SQUARE -> "chi-square: approximation corrected for ties";
      case T -> "t: approximation by Student's t";
      case MONTE_CARLO ->
          "monte-carlo: "
              + permutations(p)
              + ", standard error "
              + digits(p.standardError(), 2, RoundingMode.HALF_UP).toPlainString();
    };
  }

  static String subject(PValue p, String test) {
    return switch (p.method()) {
      case AUTO, EXACT, EXACT_DISTANCE, EXACT_MINLIKE -> "An exact " + test;
      case NORMAL -> "A " + test + " (normal approximation)";
      case NORMAL_CC -> "A " + test + " (normal approximation with continuity correction)";
      case NORMAL_PLAIN -> "A " + test + " (uncorrected normal approximation)";
      case CHI_SQUARE -> "A " + test + " (chi-square approximation)";
      case T -> "A " + test + " (t approximation)";
      case MONTE_CARLO -> "A " + test + " (Monte Carlo, " + permutations(p) + ")";
    };
  }

  /**
   * What a sentence can say that p is below, when no permutation was as extreme as the data: its
   * upper 95% limit, by the rule of three, rounded up.
   */
  static double bound(PValue p) {
    return digits(3 * p.value(), 1, RoundingMode.UP).doubleValue();
  }

  /** A warning when other random permutations might well have given the other decision. */
  static List<String> closeCall(PValue p, double alpha) {
    return Math.abs(p.value() - alpha) < 2 * p.standardError()
        ? List.of("The p-value is within two standard errors of α, so the decision is uncertain.")
        : List.of();
  }

  static List<String> warnings(PValue p, PMethod asked, boolean tooSmallToApproximate) {
    List<String> warnings = new ArrayList<>();
    boolean sampled = p.method() == PMethod.MONTE_CARLO;
    if (!isExact(p) && asked == PMethod.AUTO) {
      warnings.add(
          "These data are past the work limit of the exact method, so p is "
              + (sampled ? "estimated from random permutations." : "approximate."));
    } else if (!isExact(p) && !sampled && tooSmallToApproximate) {
      warnings.add(
          "The sample is too small for the "
              + Choice.word(isNormal(p) ? PMethod.NORMAL : p.method())
              + " approximation; use the exact method.");
    }
    if (p.noHit()) {
      warnings.add(
          "None of the "
              + permutations(p)
              + " was as extreme as the data, so the true p may be far smaller than shown.");
    }
    if (p.value() <= PValue.SMALLEST) {
      warnings.add("The true p is smaller than a cell can hold; 1E-307 stands for it.");
    }
    return warnings;
  }

  private static String permutations(PValue p) {
    return String.format(Locale.ROOT, "%,d random permutations", p.permutations());
  }

  private static BigDecimal digits(double number, int digits, RoundingMode rounding) {
    return BigDecimal.valueOf(number).round(new MathContext(digits, rounding)).stripTrailingZeros();
  }
}
