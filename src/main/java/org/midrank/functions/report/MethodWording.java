package org.midrank.functions.report;

import java.util.ArrayList;
import java.util.List;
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
    };
  }

  static String subject(PValue p, String test) {
    return switch (p.method()) {
      case AUTO, EXACT, EXACT_DISTANCE, EXACT_MINLIKE -> "An exact " + test;
      case NORMAL -> "A " + test + " (normal approximation)";
      case NORMAL_CC -> "A " + test + " (normal approximation with continuity correction)";
      case NORMAL_PLAIN -> "A " + test + " (uncorrected normal approximation)";
      case CHI_SQUARE -> "A " + test + " (chi-square approximation)";
    };
  }

  static List<String> warnings(PValue p, PMethod asked, boolean tooSmallToApproximate) {
    List<String> warnings = new ArrayList<>();
    if (!isExact(p) && asked == PMethod.AUTO) {
      warnings.add("These data are past the work limit of the exact method, so p is approximate.");
    } else if (!isExact(p) && tooSmallToApproximate) {
      warnings.add(
          "The sample is too small for the "
              + (p.method() == PMethod.CHI_SQUARE ? "chi-square" : "normal")
              + " approximation; use the exact method.");
    }
    if (p.value() <= PValue.SMALLEST) {
      warnings.add("The true p is smaller than a cell can hold; 1E-307 stands for it.");
    }
    return warnings;
  }
}
