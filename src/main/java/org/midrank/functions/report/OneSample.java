package org.midrank.functions.report;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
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
 */
public record OneSample(
    Sample cells,
    Values values,
    double centre,
    Values differences,
    boolean paired,
    String name,
    String otherName) {
  public static OneSample read(Arguments arguments) {
    if (!arguments.isRange(Options.VERSUS)) {
      return around(arguments, arguments.number(Options.VERSUS, 0));
    }
    Sample data = arguments.sample(Options.DATA);
    Sample versus = arguments.sample(Options.VERSUS);
    Pairs pairs = Pairs.of("data", data, "versus", versus);
    Values differences = pairs.differences();
    return new OneSample(
        pairs.cells(),
        differences,
        0,
        differences,
        true,
        Phrases.name(arguments.name(0, pairs.first().heading()), "the first measurement"),
        Phrases.name(arguments.name(1, pairs.second().heading()), "the second measurement"));
  }

  static OneSample around(Arguments arguments, double centre) {
    Sample data = arguments.sample(Options.DATA);
    Values values = data.toValues("data");
    return new OneSample(
        data,
        values,
        centre,
        values.minus(centre),
        false,
        Phrases.name(arguments.name(0, data.heading()), "the measurement"),
        Words.exact(centre));
  }

  List<String> cautions() {
    return cells.skippedWords().cautions();
  }

  /** What {@link #values} are of. */
  String subject() {
    return paired ? name + " minus " + otherName : name;
  }

  /** Such as {@code the median of After minus Before is below 0}. */
  String claim(String parameter, Alternative direction) {
    return "the " + parameter + " of " + subject() + Phrases.is(direction) + Words.exact(centre);
  }

  String nullClaim(String parameter) {
    return "The " + parameter + " of " + subject() + " is " + Words.exact(centre) + ".";
  }

  /** Such as {@code After tends to be lower than Before}. */
  String tendency(Alternative direction) {
    return Phrases.tendency(name, direction, otherName);
  }

  /** Such as {@code the median difference is -0.49}. */
  String estimateIs(String kind, double estimate) {
    return "the " + kind + (paired ? " difference" : " value") + " is " + Phrases.rounded(estimate);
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
