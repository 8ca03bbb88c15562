package org.midrank.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.Labels;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.Words;
import org.midrank.functions.input.OutcomeCounts;
import org.midrank.functions.layout.CrossTable;
import org.midrank.functions.layout.PickedRows;

/** Which outcome counts as a success, and what became of the others. */
final class Successes {
  private static final int MOST_LISTED = 8;

  private Successes() {}

  /** The cell value that the user's word stands for. A word that stands for none is a slip. */
  static Cell meant(String word, List<ReadColumn> columns) {
    List<Cell> meanings = new ArrayList<>(List.of(Cell.of(word)));
    Request.numberIn(word).ifPresent(number -> meanings.add(Cell.of(number)));
    int truth = List.of("false", "true").indexOf(word.toLowerCase(Locale.ROOT));
    if (truth >= 0) {
      meanings.add(Cell.of(truth));
    }
    Map<String, Cell> answers = new LinkedHashMap<>();
    for (ReadColumn column : columns) {
      for (Cell cell : column.distinct()) {
        if (!(cell instanceof Cell.Failure)) {
          answers.putIfAbsent(Labels.key(cell), cell);
        }
      }
    }
    for (Cell meaning : meanings) {
      if (answers.containsKey(Labels.key(meaning))) {
        return meaning;
      }
    }
    answers.keySet().removeIf(key -> key.isEmpty() || MissingMarks.isSure(key));
    // Where all the answers are the same, there may truly be no success.
    if (answers.size() > 1) {
      throw new FieldException(
          Field.SUCCESS,
          "no cell of %s is %s; as the success, choose from %s, or give the counts"
              .formatted(
                  columns.get(0),
                  Words.quote(word),
                  Words.list(
                      answers.values().stream()
                          .limit(MOST_LISTED)
                          .map(cell -> Words.quote(Labels.text(cell)))
                          .toList(),
                      "and")));
    }
    return meanings.get(meanings.size() - 1);
  }

  static Term count(Term outcomes, Cell success) {
    return Term.call("SAMPLE.COUNT", outcomes, Term.of(success));
  }

  static Term trials(Term outcomes, Cell success) {
    return Term.call("SAMPLE.COUNT", outcomes, Term.of(success), Term.of("trials"));
  }

  /** A row of headings, and for each group its name, its successes and its failures. */
  static Term byGroup(List<Variable> groups, Cell success) {
    List<OutcomeCounts.Count> others = countsOf(groups, false, success).failures();
    String failure = others.size() == 1 ? others.get(0).outcome() : "not " + Labels.text(success);
    Term table =
        SourceTerms.beside(
            List.of(Term.of("Group"), Term.of(Labels.text(success)), Term.of(failure)));
    for (Variable group : groups) {
      Term successes = count(group.cells(), success);
      Term trials = trials(group.cells(), success);
      Term failures =
          new Term(
              trials.formula() + "-" + successes.formula(),
              Cell.of(trials.number() - successes.number()));
      table =
          Term.call(
              "SAMPLE.JOIN",
              table,
              SourceTerms.beside(List.of(Term.of(group.name()), successes, failures)));
    }
    return table;
  }

  /** The cross table of paired outcomes. A blank row keeps rare ones from passing for headings. */
  static Term paired(Term first, Term second, Cell success) {
    UnaryOperator<Term> column =
        CrossTable.startsWithHeadings(first.grid(), second.grid(), success)
            ? cells -> Term.call("SAMPLE.JOIN", Term.OMITTED, cells)
            : cells -> cells;
    return Term.call(
        "SAMPLE.CROSS", column.apply(first), column.apply(second), Term.of(Labels.text(success)));
  }

  private static OutcomeCounts countsOf(List<Variable> samples, boolean headed, Cell success) {
    Grid all = SourceTerms.beside(samples.stream().map(Variable::cells).toList()).grid();
    return OutcomeCounts.of(
        headed ? new PickedRows(all, IntStream.range(1, all.rows()).toArray()) : all, success);
  }

  /** Adds which cells were counted as what. */
  static Reading explained(Reading reading, List<Variable> samples, boolean headed, Cell success) {
    OutcomeCounts counts = countsOf(samples, headed, success);
    Reading explained =
        reading.with(
            "Counted as success",
            listed(List.of(new OutcomeCounts.Count(Labels.text(success), counts.successes()))));
    if (!counts.failures().isEmpty()) {
      explained = explained.with("Counted as failure", listed(counts.failures()));
    }
    return explained.with(
        "Not counted",
        "Blank cells" + (counts.missing().isEmpty() ? "" : "; " + listed(counts.missing())));
  }

  private static String listed(List<OutcomeCounts.Count> counts) {
    return Reading.some(
        counts.stream()
            .map(
                count ->
                    Words.quote(count.outcome()) + " (" + Words.count(count.cells(), "cell") + ")")
            .toList());
  }
}
