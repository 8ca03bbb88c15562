package org.midrank.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.tables.Selection;
import org.midrank.tables.Source;

/**
 * Arranges the cells that a request names into analyses.
 *
 * @param selections the data; then the paired column or second sample, and the labels, if asked for
 * @param notes sentences for every result sheet, beside those on the selections
 */
record Designs(Request request, List<Selection> selections, List<String> notes) {

  /** Twenty groups make 190 pairs. */
  private static final int MOST_GROUPS_IN_PAIRS = 20;

  private static final int MOST_LISTED = 8;

  /** Whether the columns are the samples of one analysis, and not one analysis each. */
  static boolean takesColumns(Request request) {
    return request.test() == TestKind.FRIEDMAN
        || (request.test() == TestKind.KRUSKAL && !request.has(Field.GROUP));
  }

  Designs withNotes(List<String> more) {
    return new Designs(request, selections, Stream.concat(notes.stream(), more.stream()).toList());
  }

  /** A sample in each column. */
  List<Analysis> ofColumns() {
    List<Selection> columns = new ArrayList<>();
    for (Selection selection : selections) {
      // Of a block that takes in a whole table, the names of the cases are no sample.
      columns.addAll(selection.range().columns() == 1 ? List.of(selection) : selection.samples());
    }
    if (columns.size() < 2) {
      throw InputException.value(
          request.test() == TestKind.KRUSKAL
              ? "kruskal needs several columns of data, or a column of group labels"
              : "friedman needs a column of data for each treatment");
    }
    requireDistinct(columns);
    List<Selection> read =
        request.test() == TestKind.FRIEDMAN ? Selection.aligned(columns) : columns;
    Design design = new Design.Columns(read.stream().map(Selection::numbers).toList());
    return List.of(analysis("", design, notesOn(read)));
  }

  /** One column of data, alone, beside another, or split by labels. */
  List<Analysis> of(boolean versus) {
    requireDistinct(selections);
    if (request.test() == TestKind.RANKSUM && versus) {
      Design design =
          new Design.TwoSamples(selections.get(0).numbers(), selections.get(1).numbers());
      return List.of(analysis("", design, notesOn(selections)));
    }
    List<Selection> aligned = Selection.aligned(selections);
    List<Selection> measured = aligned.subList(0, versus ? 2 : 1);
    boolean answers = request.test() == TestKind.BINOMIAL;
    List<Source> sources = measured.stream().map(s -> answers ? s.answers() : s.numbers()).toList();
    List<String> all = new ArrayList<>(answers ? measured.get(0).answerNotes() : notesOn(measured));
    Cell success = answers ? success(sources.get(0)) : Cell.empty();
    if (!request.has(Field.GROUP)) {
      return List.of(analysis("", whole(sources, success, UnaryOperator.identity()), all));
    }
    Selection labels = aligned.get(aligned.size() - 1);
    all.addAll(labels.labelNotes());
    return grouped(sources, labels.labels(), success, all);
  }

  private Design whole(List<Source> sources, Cell success, UnaryOperator<Source> rows) {
    Source data = rows.apply(sources.get(0));
    if (request.test() == TestKind.BINOMIAL) {
      return new Design.Successes(data, success, request.number(Field.VERSUS).orElse(0.5));
    }
    return sources.size() > 1
        ? new Design.Paired(data, rows.apply(sources.get(1)))
        : new Design.OneSample(data, request.number(Field.VERSUS).orElse(0));
  }

  private List<Analysis> grouped(
      List<Source> sources, Source labels, Cell success, List<String> all) {
    Source values = sources.get(0);
    TestKind test = request.test();
    LabelledValues grouping = new LabelledValues(values, labels);
    List<Cell> groups =
        grouping.groups(
            test != TestKind.BINOMIAL,
            test == TestKind.RANKSUM ? MOST_GROUPS_IN_PAIRS : Labels.MOST_GROUPS);
    if (test == TestKind.KRUSKAL) {
      return List.of(analysis("", new Design.AllGroups(values, labels), all));
    }
    if (test == TestKind.RANKSUM) {
      return pairsOf(groups, values, labels, all);
    }
    List<Analysis> analyses = new ArrayList<>();
    for (Cell group : groups) {
      if (sources.size() == 1 && test != TestKind.BINOMIAL) {
        double centre = request.number(Field.VERSUS).orElse(0);
        analyses.add(analysis("", new Design.OneGroup(values, labels, group, centre), all));
      } else {
        Design design = whole(sources, success, source -> grouping.only(group, source));
        List<String> own = new ArrayList<>(all);
        own.add(
            "Only the rows in which "
                + labels.name()
                + " is "
                + Words.quote(Labels.text(group))
                + " were read.");
        analyses.add(
            analysis(analysis("", design, own).name() + ", " + Labels.text(group), design, own));
      }
    }
    return analyses;
  }

  private List<Analysis> pairsOf(
      List<Cell> groups, Source values, Source labels, List<String> all) {
    if (groups.size() < 2) {
      throw InputException.num(
          "every value has the label %s in %s, but ranksum needs two groups; check that it is the column of labels"
              .formatted(Words.quote(Labels.text(groups.get(0))), labels.range()));
    }
    List<Analysis> analyses = new ArrayList<>();
    for (int first = 0; first < groups.size(); first++) {
      for (int second = first + 1; second < groups.size(); second++) {
        Design design = new Design.TwoGroups(values, labels, groups.get(first), groups.get(second));
        analyses.add(analysis("", design, all));
      }
    }
    return analyses;
  }

  /** The cell value that the user's word stands for. A word that stands for none is a slip. */
  private Cell success(Source source) {
    String word = request.get(Field.SUCCESS);
    Map<String, Cell> answers = new LinkedHashMap<>();
    Set<Integer> leftOut = Set.copyOf(source.leftOutRows());
    Grid grid = source.cells();
    List<Cell> meanings = new ArrayList<>(List.of(Cell.of(word)));
    request.number(Field.SUCCESS).ifPresent(number -> meanings.add(Cell.of(number)));
    int truth = List.of("false", "true").indexOf(word.toLowerCase(Locale.ROOT));
    if (truth >= 0) {
      meanings.add(Cell.of(truth));
    }
    Set<Cell> seen = new LinkedHashSet<>();
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        Cell cell = grid.cell(row, column);
        if (!(cell instanceof Cell.Failure)
            && !leftOut.contains(source.range().firstRow() + row)
            && seen.add(cell)
            && !Selection.isMissing(cell)) {
          answers.putIfAbsent(Labels.key(cell), cell);
        }
      }
    }
    for (Cell meaning : meanings) {
      if (answers.containsKey(Labels.key(meaning))) {
        return meaning;
      }
    }
    // Where all the answers are the same, there may truly be no success.
    if (answers.size() > 1) {
      throw InputException.value(
          "no cell of %s (%s) is %s; as the success, choose from %s, or give the counts"
              .formatted(
                  Words.quote(source.name()),
                  source.range(),
                  Words.quote(word),
                  Words.list(
                      answers.values().stream()
                          .limit(MOST_LISTED)
                          .map(c -> Words.quote(Labels.text(c)))
                          .toList(),
                      "and")));
    }
    return meanings.get(meanings.size() - 1);
  }

  private static void requireDistinct(List<Selection> selections) {
    Set<String> places = new LinkedHashSet<>();
    for (Selection selection : selections) {
      if (!places.add(selection.range().on(selection.sheet()))) {
        throw InputException.value(selection + " is named twice; name different columns");
      }
    }
  }

  private static List<String> notesOn(List<Selection> read) {
    List<String> notes = new ArrayList<>();
    for (Selection selection : read) {
      notes.addAll(selection.notes());
    }
    return notes;
  }

  private Analysis analysis(String name, Design design, List<String> own) {
    Set<String> all = new LinkedHashSet<>(own);
    all.addAll(notes);
    return new Analysis(name, request.test(), design, request.options(), List.copyOf(all));
  }
}
