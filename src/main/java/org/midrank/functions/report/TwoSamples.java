package org.midrank.functions.report;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.input.Options;
import org.midrank.functions.input.Sample;
import org.midrank.functions.report.Report.Role;
import org.midrank.stats.Alternative;
import org.midrank.stats.Values;

/** The independent samples {@code x} and {@code y} of a call. */
record TwoSamples(Side x, Side y, DataFormat format) {
  /** One of the two. */
  record Side(String name, Sample cells, Values values) {
    int size() {
      return values.size();
    }
  }

  static TwoSamples read(Arguments arguments) {
    Sample x = arguments.sample(Options.X);
    Values first = x.toValues(Options.X.name());
    Sample y = arguments.sample(Options.Y);
    List<String> names = Phrases.names(arguments, x, y, "sample");
    return new TwoSamples(
        new Side(names.get(0), x.beside(y), first),
        new Side(names.get(1), y.beside(x), y.toValues(Options.Y.name())),
        DataFormat.read(arguments));
  }

  /** The name, size, skipped cells, median and quartiles of each. */
  static <T extends Findings> Consumer<ReportForm<T>> rows(Function<T, TwoSamples> of) {
    return form ->
        form.with(sideRows("x", Role.X_NAME, Role.X_N, of.andThen(TwoSamples::x)))
            .with(quartilesOfX(f -> of.apply(f).x.values))
            .with(sideRows("y", Role.Y_NAME, Role.Y_N, of.andThen(TwoSamples::y)))
            .with(quartilesOfY(f -> of.apply(f).y.values));
  }

  static <T extends Findings> Consumer<ReportForm<T>> quartilesOfX(Function<T, Values> of) {
    return OneSample.quartileRows(
        " of x", Role.X_MEDIAN, Role.X_LOWER_QUARTILE, Role.X_UPPER_QUARTILE, of);
  }

  static <T extends Findings> Consumer<ReportForm<T>> quartilesOfY(Function<T, Values> of) {
    return OneSample.quartileRows(
        " of y", Role.Y_MEDIAN, Role.Y_LOWER_QUARTILE, Role.Y_UPPER_QUARTILE, of);
  }

  private static <T extends Findings> Consumer<ReportForm<T>> sideRows(
      String letter, Role name, Role size, Function<T, Side> of) {
    return form ->
        form.text("Sample " + letter, name, f -> of.apply(f).name)
            .count("Values used in " + letter, size, f -> of.apply(f).size())
            .count(
                "Cells skipped in " + letter + " (blank or text)",
                f -> of.apply(f).cells.skipped());
  }

  int size() {
    return x.size() + y.size();
  }

  /** Such as {@code A tends to be lower than B}. */
  String tendency(Alternative direction) {
    return Phrases.tendency(x.name, direction, y.name);
  }

  /** The same with the size, median and quartiles of each, for an APA sentence. */
  String describedTendency(Alternative direction) {
    Notation notation = Notation.of(format).tellingQuartiles(List.of(x.values, y.values));
    return Phrases.tendency(
        notation.counted(x.name, x.values), direction, notation.counted(y.name, y.values));
  }

  /**
   * Such as {@code A is lower in 71% of all comparisons with B, counting ties half}.
   *
   * @param higher the share in which x is higher
   */
  String comparisons(Alternative direction, double higher) {
    boolean lower = direction == Alternative.LESS;
    return x.name
        + (lower ? " is lower in " : " is higher in ")
        + Phrases.percentBeside(lower ? 1 - higher : higher, 0.5)
        + " of all comparisons with "
        + y.name
        + ", counting ties half";
  }

  /**
   * Skipped words, pooled columns, and samples too small to reject.
   *
   * @param leastP the least that the test can give with these ties
   */
  List<String> cautions(Verdict verdict, DoubleSupplier leastP) {
    return Stream.of(
            x.cells.skippedWords().and(y.cells.skippedWords()).cautions(),
            x.cells.poolingCautions(),
            y.cells.poolingCautions(),
            Reach.cautions(
                verdict,
                leastP,
                Reach.tails(verdict) * Reach.oneDeal(x.size(), y.size()),
                n -> Reach.tails(verdict) * Reach.oneDeal(n, n),
                "values in each sample"))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }
}
