package org.midrank.coursework;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.midrank.analysis.Analysis;
import org.midrank.analysis.DataSheets;
import org.midrank.analysis.Design;
import org.midrank.analysis.FieldException;
import org.midrank.analysis.Pending;
import org.midrank.analysis.Planner;
import org.midrank.analysis.Reading;
import org.midrank.analysis.Request;
import org.midrank.analysis.Variable;
import org.midrank.cells.InputException;
import org.midrank.cells.Words;
import org.midrank.coursework.assignment.OwnData;
import org.midrank.files.WorkbookException;
import org.midrank.functions.input.Sample;
import org.midrank.stats.Values;

/** Finds the teacher's own samples in a workbook, as {@code fill} does. */
public final class OwnSamples {
  private static final int MOST_TRIALS = 1_000_000;

  private OwnSamples() {}

  /** The data of the one analysis that a request comes to. */
  public static OwnData find(Path file, Request request, Listener listener)
      throws WorkbookException {
    return Books.read(
        file,
        book -> {
          Analysis analysis = only(Planner.plan(new DataSheets(book), request));
          analysis.reading().notes().forEach(note -> listener.say(file + ": " + note));
          return data(String.valueOf(file.getFileName()), analysis);
        });
  }

  private static Analysis only(List<Pending> planned) {
    if (planned.size() > 1) {
      throw InputException.value(
          "the flags come to %s analyses (%s), and an assignment needs one; choose with --data or --levels"
              .formatted(
                  planned.size(), Reading.some(planned.stream().map(Pending::name).toList())));
    }
    try {
      return planned.get(0).analysis();
    } catch (FieldException e) {
      throw InputException.value(e.reason());
    }
  }

  private static OwnData data(String file, Analysis analysis) {
    Design design = analysis.design();
    if (design.shape().countsOutcomes()) {
      double successes = design.data().get(0).number();
      double trials = design.data().get(1).number();
      double p0 = design.nullValue().number();
      if (!(trials >= 1 && trials <= MOST_TRIALS && p0 > 0 && p0 < 1)) {
        throw InputException.value(
            "an assignment needs from 1 to 1,000,000 trials, and a chance above 0 and below 1");
      }
      Values outcomes =
          Values.of(
              IntStream.range(0, (int) trials).mapToDouble(i -> i < successes ? 1 : 0).toArray());
      return new OwnData(file, List.of(analysis.name()), List.of(outcomes), p0);
    }
    List<String> names = design.samples().stream().map(Variable::name).toList();
    List<Sample> samples =
        design.samples().stream().map(one -> Sample.read(one.name(), one.cells().value())).toList();
    List<Values> values = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      double[] numbers =
          design.shape().isIndependent()
              ? sample.values()
              : completeRows(samples).mapToDouble(sample::at).toArray();
      if (numbers.length == 0) {
        throw InputException.value(
            Words.quote(names.get(i))
                + " has no numbers"
                + (design.shape().isIndependent() ? "" : " in a complete row"));
      }
      values.add(Values.of(numbers));
    }
    return new OwnData(file, names, values, samples.size() == 1 ? design.nullValue().number() : 0);
  }

  private static IntStream completeRows(List<Sample> samples) {
    int cells =
        samples.stream().mapToInt(sample -> sample.usedRows() * sample.columns()).min().orElse(0);
    return IntStream.range(0, cells)
        .filter(i -> samples.stream().noneMatch(sample -> Double.isNaN(sample.at(i))));
  }
}
