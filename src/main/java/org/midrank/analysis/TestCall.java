package org.midrank.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.functions.SheetFunction;
import org.midrank.functions.report.Report;
import org.midrank.tables.Source;

/** The arguments that an analysis gives to the functions of its test, by their names. */
public final class TestCall {
  private final TestKind test;
  private final Map<String, Term> arguments = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  /**
   * Works out the arguments.
   *
   * @throws InputException where the data cannot be brought into the shape that the test needs
   */
  public TestCall(Analysis analysis) {
    this.test = analysis.test();
    DesignChecks.before(analysis);
    analysis.options().forEach((option, cell) -> arguments.put(option.parameter(), Term.of(cell)));
    read(analysis.design());
    if (!names.isEmpty()) {
      arguments.put("names", Term.names(names));
    }
  }

  Report report() {
    SheetFunction function = test.function("REPORT");
    return function.report(Term.values(argumentsOf(function)));
  }

  public String reportFormula() {
    SheetFunction function = test.function("REPORT");
    return Term.formula(function.name(), argumentsOf(function));
  }

  /** Calls a function of the test's family, such as {@code PAIRS}. */
  public Term call(String member) {
    SheetFunction function = test.function(member);
    return Term.call(function.name(), argumentsOf(function));
  }

  public Term argument(String parameter) {
    return arguments.getOrDefault(parameter, Term.OMITTED);
  }

  /** What the samples are called. */
  public List<String> names() {
    return names;
  }

  private List<Term> argumentsOf(SheetFunction function) {
    return function.parameters().stream().map(parameter -> argument(parameter.name())).toList();
  }

  private void read(Design design) {
    List<Source> sources = design.sources();
    if (design instanceof Design.OneSample one) {
      oneSample(one.data().name(), SourceTerms.of(one.data()), one.nullValue());
    } else if (design instanceof Design.OneGroup one) {
      oneSample(Naming.of(one), group(sources, one.label()), one.nullValue());
    } else if (design instanceof Design.Paired paired) {
      pairs(paired);
    } else if (design instanceof Design.TwoSamples two) {
      sample("x", two.x().name(), SourceTerms.of(two.x()));
      sample("y", two.y().name(), SourceTerms.of(two.y()));
    } else if (design instanceof Design.TwoGroups two) {
      sample("x", Naming.ofGroup(two.labels(), two.first()), group(sources, two.first()));
      sample("y", Naming.ofGroup(two.labels(), two.second()), group(sources, two.second()));
    } else if (design instanceof Design.AllGroups all) {
      arguments.put("data", SourceTerms.of(all.values(), sources));
      arguments.put("groups", SourceTerms.of(all.labels(), sources));
    } else if (design instanceof Design.Columns) {
      arguments.put("data", SourceTerms.beside(sources, test == TestKind.FRIEDMAN));
      sources.forEach(this::nameColumns);
    } else if (design instanceof Design.Successes column) {
      Term outcomes = SourceTerms.of(column.data());
      Term success = Term.of(column.success());
      counts(
          Term.call("SAMPLE.COUNT", outcomes, success),
          Term.call("SAMPLE.COUNT", outcomes, success, Term.of("trials")),
          column.nullProbability());
      names.add(column.data().name() + " = " + Labels.text(column.success()));
    } else if (design instanceof Design.Counts counts) {
      counts(Term.of(counts.successes()), Term.of(counts.trials()), counts.nullProbability());
    }
  }

  private void sample(String parameter, String name, Term cells) {
    arguments.put(parameter, cells);
    names.add(name);
  }

  private void oneSample(String name, Term cells, double nullValue) {
    sample("data", name, cells);
    arguments.put("versus", Term.of(nullValue));
  }

  private void pairs(Design.Paired paired) {
    Term data = SourceTerms.of(paired.data(), paired.sources());
    Term versus = SourceTerms.of(paired.versus(), paired.sources());
    if (test == TestKind.SIGN || test == TestKind.SIGNRANK || test == TestKind.MEAN) {
      sample("data", paired.data().name(), data);
      sample("versus", paired.versus().name(), versus);
    } else {
      oneSample(Naming.ofDifferences(paired), Term.call("SAMPLE.DIFF", data, versus), 0);
    }
  }

  private static Term group(List<Source> valuesAndLabels, Cell label) {
    return Term.call(
        "SAMPLE.GROUP",
        SourceTerms.of(valuesAndLabels.get(0), valuesAndLabels),
        SourceTerms.of(valuesAndLabels.get(1), valuesAndLabels),
        Term.of(label));
  }

  private void nameColumns(Source source) {
    Area range = source.range();
    for (int column = range.firstColumn(); column <= range.lastColumn(); column++) {
      names.add(range.columns() == 1 ? source.name() : "column " + Area.columnName(column));
    }
  }

  private void counts(Term successes, Term trials, double nullProbability) {
    arguments.put("successes", successes);
    arguments.put("trials", trials);
    arguments.put("p0", Term.of(nullProbability));
  }
}
