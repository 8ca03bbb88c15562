package org.midrank.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.midrank.functions.Catalogue;
import org.midrank.functions.SheetFunction;
import org.midrank.functions.input.Parameter;

/** The analyses that have a result sheet. Each is one call of its family's report function. */
public enum TestKind {
  SIGN("SIGNTEST", "Sign test", "median"),
  SIGNRANK(
      "SIGNRANK",
      "Wilcoxon signed-rank test",
      "wilcoxon signedrank signedranks wilcoxonsignedrank wilcoxonsignrank wilcoxonmatchedpairs"),
  RANKSUM(
      "RANKSUM",
      "Wilcoxon rank-sum (Mann–Whitney) test",
      "mannwhitney mannwhitneyu u mwu wmw wilcoxonranksum wilcoxonmannwhitney mannwhitneywilcoxon"),
  QUANTILE("QUANTILETEST", "Quantile test", "percentile"),
  BINOMIAL("BINOMTEST", "Binomial test", "binom proportion"),
  MEAN("MEANTEST", "Test of a mean (t or z)", "t z student studentt pairedt onesamplet"),
  KRUSKAL("KRUSKAL", "Kruskal–Wallis test", "kruskalwallis kruskalwallish kw"),
  FRIEDMAN("FRIEDMAN", "Friedman test", "friedmans"),
  SHAPIRO("SHAPIRO", "Shapiro–Wilk test of normality", "shapirowilk normality"),
  DESCRIBE("SAMPLE", "Description", "description descriptive descriptives summary");

  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]+|test$");

  private final String family;
  private final String title;
  private final String otherNames;

  TestKind(String family, String title, String otherNames) {
    this.family = family;
    this.title = title;
    this.otherNames = otherNames;
  }

  /** The test with that word or usual name, whatever its letter case, spaces and hyphens. */
  public static Optional<TestKind> find(String name) {
    String key = NOISE.matcher(name.strip().toLowerCase(Locale.ROOT)).replaceAll("");
    return Arrays.stream(values())
        .filter(
            test -> test.word().equals(key) || List.of(test.otherNames.split(" ")).contains(key))
        .findFirst();
  }

  /** Its name after {@code --test} and in the summary. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name for people. */
  public String title() {
    return title;
  }

  /** Its name where room is short, as on the tab of a sheet. */
  public String shortTitle() {
    return switch (this) {
      case SIGNRANK -> "Signed rank";
      case RANKSUM -> "Rank sum";
      case KRUSKAL -> "Kruskal–Wallis";
      case SHAPIRO -> "Normality";
      case DESCRIBE -> title;
      case SIGN, QUANTILE, BINOMIAL, MEAN, FRIEDMAN -> name().charAt(0) + word().substring(1);
    };
  }

  /** The options that apply to it. */
  public List<Option> options() {
    return Arrays.stream(Option.values()).filter(option -> parameter(option).isPresent()).toList();
  }

  /** The words that an option takes, default first; none if it is a number or does not apply. */
  public List<String> words(Option option) {
    return parameter(option).map(Parameter::words).orElse(List.of());
  }

  /** Whether it can analyse data in that arrangement. */
  public boolean accepts(Design design) {
    return switch (this) {
      case SIGN, SIGNRANK, MEAN, QUANTILE, SHAPIRO, DESCRIBE ->
          design instanceof Design.OneSample
              || design instanceof Design.OneGroup
              || design instanceof Design.Paired;
      case RANKSUM -> design instanceof Design.TwoSamples || design instanceof Design.TwoGroups;
      case BINOMIAL -> design instanceof Design.Successes || design instanceof Design.Counts;
      case KRUSKAL -> design instanceof Design.Columns || design instanceof Design.AllGroups;
      case FRIEDMAN -> design instanceof Design.Columns;
    };
  }

  /** A function of its family, such as {@code REPORT}. */
  SheetFunction function(String member) {
    return Catalogue.find(family + "." + member).orElseThrow();
  }

  private Optional<Parameter> parameter(Option option) {
    return function("REPORT").parameters().stream()
        .filter(parameter -> parameter.name().equals(option.parameter()))
        .findFirst();
  }
}
