package org.midrank.calc.form;

import java.util.List;
import java.util.stream.Collectors;
import org.midrank.analysis.Analysis;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Reading;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.tables.Source;

/**
 * What the planner makes of the range fields, as far as the form shows it or offers a choice of it.
 *
 * @param sources in the order of the fields; the labels come last
 * @param categories the groups, or the answers, in order of first appearance
 */
record Preview(List<Source> sources, List<Cell> categories, List<String> notes) {
  static final Preview NONE = new Preview(List.of(), List.of(), List.of());

  /** Of at least one analysis of the same ranges. */
  static Preview of(List<Analysis> analyses, boolean labelled) {
    Reading reading = analyses.get(0).reading();
    List<Cell> categories =
        labelled
            ? Contents.kept(reading.sources().get(1))
            : analyses.get(0).test().shape().countsOutcomes()
                ? Contents.kept(reading.sources().get(0))
                : List.of();
    return new Preview(
        reading.sources(), Contents.distinct(categories, Labels.MOST_GROUPS), reading.notes());
  }

  /** What was found in a field, such as {@code Before: 9 numbers}. */
  String summary(Arrangement arrangement, FormField field) {
    if (sources.isEmpty()) {
      return "";
    }
    if (arrangement.takesColumns()) {
      return Words.count(sources.size(), "column")
          + ": "
          + Naming.cut(sources.stream().map(Source::name).collect(Collectors.joining(", ")), 70);
    }
    Source source = sources.get(field == FormField.FIRST ? 0 : 1);
    List<Cell> cells = Contents.kept(source);
    String count;
    if (field == FormField.SECOND && arrangement == Arrangement.LABELLED) {
      count = Words.count(categories.size(), "group");
    } else if (arrangement == Arrangement.ONE_SAMPLE && !categories.isEmpty()) {
      count = Words.count(cells.stream().filter(Contents::isPresent).count(), "answer");
    } else {
      count = Words.count(cells.stream().filter(Contents::isNumber).count(), "number");
    }
    return source.heading().isBlank() ? count : Naming.cut(source.name(), 18) + ": " + count;
  }
}
