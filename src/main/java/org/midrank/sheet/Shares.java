package org.midrank.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Reading;
import org.midrank.analysis.Term;
import org.midrank.cells.Area;
import org.midrank.cells.Grid;
import org.midrank.cells.Words;
import org.midrank.functions.input.Sample;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.Chart.Axis;
import org.midrank.sheet.model.Chart.Series;
import org.midrank.sheet.model.Colour;

/** Stacked bars: the share of each answer in each sample. Shades darken in the answers' order. */
final class Shares {
  private static final int MOST_ANSWERS = 11;

  /** Numbers are taken for ratings if there are this many, all whole and from 0 to 7. */
  private static final int FEWEST_RATINGS = 20;

  private static final int HIGHEST_RATING = 7;
  private static final double PALEST = 0.88;

  private Shares() {}

  /**
   * The bars of answers on a scale; empty for any other data.
   *
   * @param data a term for each sample; or one for all, a column each, where they are matched
   */
  static Optional<ChartPlan> ofAnswers(
      Canvas canvas, Reading reading, List<Term> names, List<Term> data, String measure) {
    SortedMap<Double, String> answers = answers(reading, data);
    if (answers.isEmpty()) {
      return Optional.empty();
    }
    List<Double> codes = List.copyOf(answers.keySet());
    Term row =
        new Term(
            codes.stream()
                .map(code -> Term.of(code).formula())
                .collect(Collectors.joining(",", "{", "}")),
            Grid.of(1, codes.size(), (any, column) -> Term.of(codes.get(column)).cell()));
    HiddenTable shares =
        canvas.hideRows(
            IntStream.range(0, names.size())
                .mapToObj(
                    i ->
                        data.size() == names.size()
                            ? Term.call("PLOT.SHARES", data.get(i), row)
                            : Term.call("PLOT.SHARES", data.get(0), row, Term.of(i + 1)))
                .toList());
    return Optional.of(
        chart(
            canvas,
            names,
            answers.values().stream().map(Term::of).toList(),
            IntStream.range(0, codes.size()).mapToObj(shares::column).toList(),
            measure,
            false));
  }

  /**
   * @param shares for each answer, its share in each sample
   * @param darkFirst whether the first answer is the one to notice
   */
  static ChartPlan chart(
      Canvas canvas,
      List<Term> names,
      List<Term> answers,
      List<Area> shares,
      String measure,
      boolean darkFirst) {
    Area bars = canvas.hideCells(names.stream().map(name -> Terms.cut(name, 30)).toList());
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      Area name = canvas.hideCells(Terms.cut(answers.get(i), 28));
      double tint = PALEST * (darkFirst ? i : answers.size() - 1 - i) / (answers.size() - 1.0);
      series.add(new Series(name, bars, shares.get(i), Chart.Mark.COLUMN, Colour.NAVY, tint));
    }
    String title =
        measure.isEmpty() ? "Share of the answers" : Naming.cut(measure, 44) + " (share)";
    Axis share = Axis.titled(title).between(0, 1).formatted("0%");
    return new ChartPlan(
        Math.max(150, 100 + 26 * names.size()),
        place ->
            new Chart(Chart.Kind.STACKED_BARS, place, "", Axis.titled(""), share, series, true));
  }

  /** The word for each code; none unless the values are ratings, or a few that were counted. */
  private static SortedMap<Double, String> answers(Reading reading, List<Term> data) {
    SortedMap<Double, String> answers = new TreeMap<>();
    reading
        .scale()
        .ifPresent(scale -> scale.answers().forEach(a -> answers.put(a.code(), a.word())));
    boolean declared = reading.scale().isPresent() || reading.counted();
    int size = 0;
    Set<Double> used = new HashSet<>();
    for (Term sample : data) {
      for (double value : Sample.read("data", sample.value()).values()) {
        answers.computeIfAbsent(value + 0.0, Words::exact);
        used.add(value + 0.0);
        boolean rating = value == Math.rint(value) && value >= 0 && value <= HIGHEST_RATING;
        if (answers.size() > MOST_ANSWERS || !(declared || rating)) {
          return new TreeMap<>();
        }
        size++;
      }
    }
    // Where Fairly satisfied was offered, a plain Satisfied that nobody chose probably was not.
    if (used.size() > 1 && used.stream().anyMatch(code -> code % 1 != 0)) {
      answers.keySet().retainAll(used);
    }
    if (answers.size() < 2 || (!declared && size < FEWEST_RATINGS)) {
      return new TreeMap<>();
    }
    if (!declared) {
      IntStream.range(answers.firstKey().intValue(), answers.lastKey().intValue())
          .forEach(code -> answers.put((double) code, Integer.toString(code)));
    }
    return answers;
  }
}
