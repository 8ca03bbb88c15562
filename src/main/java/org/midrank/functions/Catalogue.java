package org.midrank.functions;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Every cell function, in the order of the reference. */
public final class Catalogue {
  /** Functions that the reference lists under one heading. */
  public record Section(String title, List<SheetFunction> functions) {}

  private static final List<Section> SECTIONS =
      List.of(
          new Section("Sign test, median and quantiles", SignFunctions.all()),
          new Section("Wilcoxon signed rank", SignedRankFunctions.all()),
          new Section("Wilcoxon rank sum (Mann–Whitney)", RankSumFunctions.all()),
          new Section("Hodges–Lehmann estimates", HodgesLehmannFunctions.all()),
          new Section("Binomial test and proportions", BinomialFunctions.all()),
          new Section("Parametric counterparts", MeanFunctions.all()),
          new Section("Power and sample size", PowerFunctions.all()),
          new Section("Three or more samples", SeveralFunctions.all()),
          new Section("Two samples of unequal spread", BrunnerFunctions.all()),
          new Section("Trends over groups or occasions", TrendFunctions.all()),
          new Section("Rank correlation", CorrelationFunctions.all()),
          new Section("2 × 2 tables", FourCountsFunctions.all()),
          new Section("Data as it is kept", LayoutFunctions.all()),
          new Section("Helpers", HelperFunctions.all()),
          new Section("Behind the result sheets", PlotFunctions.all()));

  private static final List<SheetFunction> FUNCTIONS =
      SECTIONS.stream().flatMap(section -> section.functions().stream()).toList();

  private static final Map<String, SheetFunction> BY_NAME =
      FUNCTIONS.stream().collect(Collectors.toUnmodifiableMap(SheetFunction::name, f -> f));

  private Catalogue() {}

  public static List<Section> sections() {
    return SECTIONS;
  }

  public static List<SheetFunction> functions() {
    return FUNCTIONS;
  }

  /** The function of that name, in any letter case. */
  public static Optional<SheetFunction> find(String name) {
    return Optional.ofNullable(BY_NAME.get(name.toUpperCase(Locale.ROOT)));
  }
}
