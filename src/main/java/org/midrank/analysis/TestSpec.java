package org.midrank.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.midrank.cells.Words;
import org.midrank.functions.Catalogue;
import org.midrank.functions.SheetFunction;
import org.midrank.functions.input.Parameter;

/**
 * The one declaration of a test. Its options, its report and its figures in the summary are those
 * of its family's {@code .REPORT} function; its fields, checks and chart follow from its shape.
 */
public enum TestSpec {
  SIGN("SIGNTEST", Shape.PAIRED, "Sign test", "Sign", "median", "median"),
  SIGNRANK(
      "SIGNRANK",
      Shape.PAIRED,
      "Wilcoxon signed-rank test",
      "Signed rank",
      "centre",
      "wilcoxon signedrank signedranks wilcoxonsignedrank wilcoxonsignrank wilcoxonmatchedpairs"),
  RANKSUM(
      "RANKSUM",
      Shape.TWO_SAMPLES,
      "Wilcoxon rank-sum (Mann–Whitney) test",
      "Rank sum",
      "",
      "mannwhitney mannwhitneyu u mwu wmw wilcoxonranksum wilcoxonmannwhitney mannwhitneywilcoxon"),
  QUANTILE(
      "QUANTILETEST", Shape.DIFFERENCES, "Quantile test", "Quantile", "quantile", "percentile"),
  BINOMIAL(
      "BINOMTEST", Shape.TRIALS, "Binomial test", "Binomial", "proportion", "binom proportion"),
  MEAN(
      "MEANTEST",
      Shape.PAIRED,
      "Test of a mean (t or z)",
      "Mean",
      "mean",
      "t z student studentt pairedt onesamplet"),
  KRUSKAL(
      "KRUSKAL",
      Shape.GROUPS,
      "Kruskal–Wallis test",
      "Kruskal–Wallis",
      "",
      "kruskalwallis kruskalwallish kw"),
  FRIEDMAN("FRIEDMAN", Shape.REPEATED, "Friedman test", "Friedman", "", "friedmans"),
  SHAPIRO(
      "SHAPIRO",
      Shape.DIFFERENCES,
      "Shapiro–Wilk test of normality",
      "Normality",
      "",
      "shapirowilk normality"),
  DESCRIBE(
      "SAMPLE",
      Shape.DIFFERENCES,
      "Description",
      "Description",
      "",
      "description descriptive descriptives summary"),
  BRUNNER(
      "BRUNNER",
      Shape.TWO_SAMPLES,
      "Brunner–Munzel test",
      "Brunner–Munzel",
      "",
      "brunnermunzel bm"),
  JONCKHEERE(
      "JONCKHEERE",
      Shape.GROUPS,
      "Jonckheere–Terpstra trend test",
      "Jonckheere",
      "",
      "jonckheereterpstra jt"),
  PAGE("PAGETEST", Shape.REPEATED, "Page's trend test", "Page", "", "pages pagetrend pagel"),
  SPEARMAN(
      "SPEARMAN",
      Shape.ASSOCIATION,
      "Spearman's rank correlation",
      "Spearman",
      "",
      "spearmans spearmanrho spearmansrho rho"),
  KENDALL(
      "KENDALL",
      Shape.ASSOCIATION,
      "Kendall's rank correlation",
      "Kendall",
      "",
      "kendalls kendalltau kendallstau tau"),
  FISHER(
      "FISHERTEST",
      Shape.OUTCOME_BY_GROUP,
      "Fisher's exact test",
      "Fisher",
      "",
      "fishers fisherexact fishersexact"),
  MCNEMAR("MCNEMAR", Shape.PAIRED_OUTCOMES, "McNemar's test", "McNemar", "", "mcnemars");

  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]+|test$");

  private final String family;
  private final Shape shape;
  private final String title;
  private final String shortTitle;
  private final String figure;
  private final String otherNames;

  TestSpec(
      String family,
      Shape shape,
      String title,
      String shortTitle,
      String figure,
      String otherNames) {
    this.family = family;
    this.shape = shape;
    this.title = title;
    this.shortTitle = shortTitle;
    this.figure = figure;
    this.otherNames = otherNames;
  }

  /** The test with that word or usual name, whatever its letter case, spaces and hyphens. */
  public static Optional<TestSpec> find(String name) {
    String key = key(name);
    return Arrays.stream(values())
        .filter(
            test -> test.word().equals(key) || List.of(test.otherNames.split(" ")).contains(key))
        .findFirst();
  }

  static String key(String name) {
    return NOISE.matcher(name.strip().toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Such as {@code sign, signrank or describe}. */
  static String allWords() {
    return Words.list(Arrays.stream(values()).map(TestSpec::word).toList(), "or");
  }

  /** The usual test that asks this one's question where the samples are of the same subjects. */
  static TestSpec forSameSubjects(TestSpec test) {
    Shape wanted =
        test.shape.countsOutcomes()
            ? Shape.PAIRED_OUTCOMES
            : test.shape.isSeveral() ? Shape.REPEATED : Shape.PAIRED;
    return test.shape.takesOneSample() && !test.shape.countsOutcomes()
        ? test
        : Stream.concat(Stream.of(SIGNRANK), Arrays.stream(values()))
            .filter(other -> other.shape == wanted && other.isTrend() == test.isTrend())
            .findFirst()
            .orElse(SIGN);
  }

  /** Its name after {@code --test} and in the summary. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What the names of its functions start with. */
  public String family() {
    return family;
  }

  public Shape shape() {
    return shape;
  }

  /** Its name for people. */
  public String title() {
    return title;
  }

  /** Its name where room is short, as on the tab of a sheet. */
  public String shortTitle() {
    return shortTitle;
  }

  /** What it compares with a null value, such as {@code median}; empty if it has none. */
  public Optional<String> figure() {
    return Optional.of(figure).filter(noun -> !noun.isEmpty());
  }

  /** Whether it only looks at a sample, so that any column of numbers will do. */
  public boolean onlyDescribes() {
    return shape.takesOneSample() && figure.isEmpty();
  }

  /** Whether it looks for a trend over its samples, so that their order matters. */
  boolean isTrend() {
    return this == JONCKHEERE || this == PAGE;
  }

  /** Whether the field has a meaning for it. */
  public boolean takes(Field field) {
    if (field == Field.CONTROL && shape.isSeveral()) {
      return has("PAIRS");
    }
    return field.isOption() ? parameter(field).isPresent() : shape.takes(field);
  }

  /** The settings that its function takes. */
  public List<Field> options() {
    return Arrays.stream(Field.values()).filter(field -> parameter(field).isPresent()).toList();
  }

  /** The words that an option takes, default first; none if it is a number or does not apply. */
  public List<String> words(Field option) {
    return parameter(option).map(Parameter::words).orElse(List.of());
  }

  /** Whether its family has such a function, as {@code PAIRS}. */
  public boolean has(String member) {
    return Catalogue.find(family + "." + member).isPresent();
  }

  SheetFunction function(String member) {
    return Catalogue.find(family + "." + member).orElseThrow();
  }

  Optional<Parameter> parameter(Field option) {
    return function("REPORT").parameters().stream()
        .filter(parameter -> parameter.name().equals(option.parameter()))
        .findFirst();
  }
}
