package org.midrank.calc.form;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.analysis.Analysis;
import org.midrank.analysis.Field;
import org.midrank.analysis.FieldException;
import org.midrank.analysis.Pending;
import org.midrank.analysis.Request;
import org.midrank.analysis.Variable;
import org.midrank.cells.Cell;
import org.midrank.cells.Words;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.input.OutcomeCounts;
import org.midrank.functions.input.Sample;

/**
 * What will be compared, as the planner has it. No test is run for it.
 *
 * @param analyses how many there will be
 * @param figure what each line gives beside its n
 * @param lines the first few samples
 * @param names those of the samples, if they are the same in each analysis
 */
public record Preview(
    int analyses,
    String figure,
    List<Line> lines,
    List<String> names,
    List<String> warnings,
    List<String> notes) {
  /** A group, an occasion or a column. */
  public record Line(String name, String n, String figure) {}

  public static final int MOST_LINES = 6;

  static final Preview NONE = new Preview(0, "", List.of(), List.of(), List.of(), List.of());

  /** Each takes a pass over the data. The rest have their warnings on their sheets. */
  private static final int MOST_LOOKED_AT = 8;

  private static final MathContext DIGITS = new MathContext(6);

  /**
   * Looks at the first few analyses.
   *
   * @throws FieldException if the planner refuses all of them
   */
  static Preview of(Request request, List<Pending> planned, TypedNumbers numbers) {
    List<Analysis> analyses = new ArrayList<>();
    List<FieldException> faults = new ArrayList<>();
    Set<String> warnings = new LinkedHashSet<>();
    Set<String> notes = new LinkedHashSet<>();
    for (int i = 0; i < planned.size() && analyses.size() < MOST_LOOKED_AT; i++) {
      try {
        Analysis analysis = planned.get(i).analysis();
        analyses.add(analysis);
        warnings.addAll(analysis.reading().warnings());
        notes.addAll(analysis.reading().notes());
      } catch (FieldException e) {
        faults.add(e);
        warnings.add(
            "No result for " + Words.quote(planned.get(i).name()) + ": " + e.reason() + ".");
      }
    }
    if (analyses.isEmpty()) {
      throw faults.get(0);
    }
    List<Line> lines = new ArrayList<>();
    for (Analysis analysis : analyses) {
      if (lines.size() <= MOST_LINES) {
        lines(analysis, prefix(analysis, analyses), numbers).stream()
            .filter(line -> !lines.contains(line))
            .forEach(lines::add);
      }
    }
    if (lines.size() > MOST_LINES) {
      lines.subList(MOST_LINES - 1, lines.size()).clear();
      lines.add(new Line("and more", "", ""));
    }
    List<List<String>> names =
        analyses.stream()
            .map(one -> one.design().samples().stream().map(Variable::name).toList())
            .distinct()
            .toList();
    return new Preview(
        planned.size(),
        request.test().shape().countsOutcomes() ? "Successes" : "Median",
        lines,
        names.size() == 1 ? names.get(0) : List.of(),
        List.copyOf(warnings),
        List.copyOf(notes));
  }

  private static List<Line> lines(Analysis analysis, String prefix, TypedNumbers numbers) {
    List<Variable> all = analysis.design().samples();
    boolean matched = !analysis.design().shape().isIndependent();
    // A subject who lacks an occasion counts in none.
    List<Variable> shown = matched ? all : all.subList(0, Math.min(all.size(), MOST_LINES + 1));
    List<Line> lines = new ArrayList<>();
    if (analysis.test().shape().countsOutcomes()) {
      for (Variable sample : shown) {
        OutcomeCounts counts =
            OutcomeCounts.of(sample.cells().grid(), Cell.of(analysis.request().get(Field.SUCCESS)));
        lines.add(new Line(prefix + sample.name(), "" + counts.trials(), "" + counts.successes()));
      }
      return lines;
    }
    List<Sample> samples =
        shown.stream().map(one -> Sample.read(one.name(), one.cells().value())).toList();
    for (int i = 0; i < shown.size(); i++) {
      double[] values = complete(samples.get(i), matched ? samples : List.of(samples.get(i)));
      lines.add(
          new Line(
              prefix + shown.get(i).name(),
              "" + values.length,
              numbers.local(median(values, DataFormat.of(analysis.reading().numberFormat())))));
    }
    return lines;
  }

  /** What tells the samples of one analysis from those of the others. */
  private static String prefix(Analysis analysis, List<Analysis> all) {
    return Stream.<Function<Analysis, String>>of(
            one -> one.reading().subset(),
            one -> one.design().samples().size() > 1 ? one.design().measure() : "")
        .filter(part -> all.stream().map(part).distinct().count() > 1)
        .map(part -> part.apply(analysis) + ": ")
        .collect(Collectors.joining());
  }

  /** Its values in the places where all have one, sorted. */
  private static double[] complete(Sample sample, List<Sample> all) {
    IntStream places =
        IntStream.range(
            0, all.stream().mapToInt(one -> one.rows() * one.columns()).min().orElse(0));
    for (Sample other : all) {
      places = places.filter(place -> !Double.isNaN(other.at(place)));
    }
    return places.mapToDouble(sample::at).sorted().toArray();
  }

  /** Money goes without its thousands marks, which the locale might read as decimal ones. */
  private static String median(double[] sorted, DataFormat own) {
    int n = sorted.length;
    DataFormat format = own.grouped() ? DataFormat.PLAIN : own;
    return n == 0
        ? ""
        : format.write(
            format
                .scaled(BigDecimal.valueOf(sorted[(n - 1) / 2] / 2 + sorted[n / 2] / 2))
                .round(DIGITS));
  }
}
