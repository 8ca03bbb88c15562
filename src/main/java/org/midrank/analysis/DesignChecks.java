package org.midrank.analysis;

import java.util.List;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.functions.input.Sample;
import org.midrank.tables.Source;

/** The faults that a function cannot see, or would explain by the names of its arguments. */
final class DesignChecks {
  private DesignChecks() {}

  /** Throws {@link InputException} for what would otherwise give a misleading result. */
  static void before(Analysis analysis) {
    Design design = analysis.design();
    if (!analysis.test().accepts(design)) {
      throw InputException.value("this test needs " + needs(analysis.test()));
    }
    if (analysis.test() == TestKind.QUANTILE && !analysis.options().containsKey(Option.QUANTILE)) {
      throw InputException.value("say which quantile to test, such as 0.75 for the upper quartile");
    }
    if (design instanceof Design.Columns && design.sources().isEmpty()) {
      throw InputException.value("this test needs " + needs(analysis.test()));
    }
    if (design instanceof Design.TwoGroups two
        && Labels.key(two.first()).equals(Labels.key(two.second()))) {
      throw InputException.value("the two groups are the same; choose two different labels");
    }
    if (design instanceof Design.Paired || isLabelled(design)) {
      requireSameShape(design.sources().get(0), design.sources().get(1));
    }
    measured(design).forEach(DesignChecks::requireNoSecondHeading);
  }

  /** The reason for a failure, by the user's own heading where one source is the cause. */
  static String explain(Design design, String reason) {
    return InputException.attempt(
        () -> {
          for (Source source : measured(design)) {
            String name = Words.quote(source.name()) + " (" + source.range() + ")";
            List<Source> together =
                isLabelled(design) || design instanceof Design.Paired
                    ? design.sources()
                    : List.of(source);
            if (Sample.read(name, SourceTerms.of(source, together).value()).size() == 0) {
              return name + " has no numbers";
            }
          }
          return reason;
        },
        cause -> reason);
  }

  private static boolean isLabelled(Design design) {
    return design instanceof Design.OneGroup
        || design instanceof Design.TwoGroups
        || design instanceof Design.AllGroups;
  }

  /** The sources that should hold numbers. */
  private static List<Source> measured(Design design) {
    if (design instanceof Design.Successes) {
      return List.of();
    }
    return isLabelled(design) ? design.sources().subList(0, 1) : design.sources();
  }

  private static String needs(TestKind test) {
    return switch (test) {
      case SIGN, SIGNRANK, MEAN, QUANTILE, SHAPIRO, DESCRIBE -> "one sample, or two paired columns";
      case RANKSUM -> "two independent samples: two columns, or values beside two labels";
      case BINOMIAL -> "a column with the value that counts as a success, or the counts";
      case KRUSKAL -> "a column for each group, or values beside their labels";
      case FRIEDMAN -> "a column for each treatment, with a row for each subject";
    };
  }

  private static void requireSameShape(Source first, Source second) {
    if (first.range().rows() != second.range().rows()
        || first.range().columns() != second.range().columns()) {
      throw InputException.value(
          first.range()
              + " and "
              + second.range()
              + " differ in size, but must match cell for cell");
    }
  }

  /** Above the first number, a function takes text such as "about 12" for a heading. */
  private static void requireNoSecondHeading(Source source) {
    if (source.heading().isBlank() || source.range().columns() > 1) {
      return;
    }
    Grid cells = SourceTerms.of(source).grid();
    for (int row = 0; row < cells.rows() && cells.cell(row, 0) instanceof Cell.Text cell; row++) {
      String text = Labels.text(cell);
      if (text.chars().anyMatch(Character::isDigit)) {
        if (Character.isLetter(text.codePointAt(0))) {
          String address = cells.address(row, 0).orElseThrow();
          throw InputException.value(
              "cell " + address + ", " + Words.quote(text) + ", is not a number");
        }
        return;
      }
    }
  }
}
