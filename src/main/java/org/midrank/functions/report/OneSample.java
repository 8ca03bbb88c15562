package org.midrank.functions.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.input.Options;
import org.midrank.functions.input.Pairs;
import org.midrank.functions.input.Sample;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Alternative;
import org.midrank.stats.SignTest;
import org.midrank.stats.Values;

/**
 * The {@code data} and {@code versus} of a call: one sample and a centre, or complete pairs.
 *
 * @param cells the values, or the paired differences, each in its place
 * @param values what estimates describe: the values, or the paired differences
 * @param centre the null value of their centre; 0 when paired
 * @param differences what tests use: the values minus the centre
 * @param names that of the sample, or those of the two occasions
 */
public record OneSample(
    Sample cells,
    Values values,
    double centre,
    Values differences,
    Optional<Pairs> pairs,
    List<String> names,
    DataFormat format) {
  public static OneSample read(Arguments arguments) {
    if (!arguments.isRange(Options.VERSUS)) {
      return around(arguments, arguments.number(Options.VERSUS, 0));
    }
    Pairs pairs =
        Pairs.of(
            "data", arguments.sample(Options.DATA), "versus", arguments.sample(Options.VERSUS));
    Values differences = pairs.differences();
    return new OneSample(
        pairs.cells(),
        differences,
        0,
        differences,
        Optional.of(pairs),
        Phrases.names(arguments, pairs.first(), pairs.second(), "measurement"),
        DataFormat.read(arguments));
  }

  static OneSample around(Arguments arguments, double centre) {
    Sample data = arguments.sample(Options.DATA);
    Values values = data.toValues("data");
    return new OneSample(
        data,
        values,
        // As the values are, so that one that ties with it equals it.
        Values.of(centre).get(0),
        values.minus(centre),
        Optional.empty(),
        List.of(Phrases.name(arguments.name(0, data.heading()), "the measurement")),
        DataFormat.read(arguments));
  }

  public boolean paired() {
    return pairs.isPresent();
  }

  String name() {
    return names.get(0);
  }

  /** The second occasion, or the null value. */
  String otherName() {
    return paired() ? names.get(1) : centreText();
  }

  /** For {@link #values}, and what is estimated from them. */
  Notation notation() {
    return Notation.around(paired() ? format.ofDifferences() : format, centre);
  }

  String centreText() {
    return notation().nullText();
  }

  /** The same, with the median and quartiles after each name, for an APA sentence. */
  OneSample described() {
    List<Values> samples = pairs.map(Pairs::occasions).orElse(List.of(values));
    Notation notation = (paired() ? Notation.of(format) : notation()).tellingQuartiles(samples);
    List<String> described =
        IntStream.range(0, names.size())
            .mapToObj(i -> notation.described(names.get(i), samples.get(i)))
            .toList();
    return new OneSample(cells, values, centre, differences, pairs, described, format);
  }

  List<String> cautions() {
    return Findings.both(
        cells.skippedWords().cautions(), pairs.map(Pairs::first).orElse(cells).poolingCautions());
  }

  /** What {@link #values} are of. */
  String subject() {
    return paired() ? name() + " minus " + otherName() : name();
  }

  /** Such as {@code the median of After minus Before is below 0}. */
  String claim(String parameter, Alternative direction) {
    return "the " + parameter + " of " + subject() + Phrases.is(direction) + centreText();
  }

  String nullClaim(String parameter) {
    return "The " + parameter + " of " + subject() + " is " + centreText() + ".";
  }

  /** Such as {@code After tends to be lower than Before}. */
  String tendency(Alternative direction) {
    return Phrases.tendency(name(), direction, otherName());
  }

  /** Such as {@code the median difference is -0.49}. */
  String estimateIs(String kind, String estimate) {
    return "the " + kind + (paired() ? " difference" : " value") + " is " + estimate;
  }

  /** Such as {@code After is higher than Before in 7 of 16 pairs, lower in 0 and equal in 9}. */
  String signCounts() {
    SignTest signs = SignTest.of(differences);
    return name()
        + " is higher than "
        + otherName()
        + " in "
        + signs.positives()
        + " of "
        + Words.count(values.size(), paired() ? "pair" : "case")
        + ", lower in "
        + signs.negatives()
        + " and equal in "
        + signs.zeros();
  }

  /** What a test of signs or signed ranks counts. */
  String signedUnits() {
    return paired() ? "pairs that differ" : "values other than " + centreText();
  }

  static <T extends Findings> Consumer<ReportForm<T>> rows(Function<T, OneSample> of) {
    return form ->
        form.under(Topic.DATA)
            .text("Values analysed", f -> of.apply(f).subject())
            .number("Values or pairs used", Format.COUNT, Role.N, f -> of.apply(f).values.size())
            .count("Cells or pairs skipped (blank or text)", f -> of.apply(f).cells.skipped());
  }

  static <T extends Findings> Consumer<ReportForm<T>> quartileRows(Function<T, Values> of) {
    return quartileRows("", Role.MEDIAN, Role.LOWER_QUARTILE, Role.UPPER_QUARTILE, of);
  }

  static <T extends Findings> Consumer<ReportForm<T>> quartileRows(
      String suffix, Role median, Role lower, Role upper, Function<T, Values> of) {
    return form ->
        form.measure("Median" + suffix, median, f -> of.apply(f).quantile(0.5))
            .measure("Lower quartile" + suffix, lower, f -> of.apply(f).quantile(0.25))
            .measure("Upper quartile" + suffix, upper, f -> of.apply(f).quantile(0.75));
  }

  /** Zeros and ties, for the tests that do not rank. */
  static <T extends Findings> Consumer<ReportForm<T>> unrankedRows(
      String zerosAre, Function<T, OneSample> of) {
    return form ->
        form.with(rows(of))
            .count(
                "Zero differences (" + zerosAre + ")",
                f -> SignTest.of(of.apply(f).differences).zeros())
            .count("Tied values", Role.TIED, f -> of.apply(f).values.tied())
            .with(quartileRows(f -> of.apply(f).values));
  }
}
