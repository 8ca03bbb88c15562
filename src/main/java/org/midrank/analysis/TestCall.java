package org.midrank.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.functions.SheetFunction;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.input.Options;
import org.midrank.functions.report.Report;

/** The arguments that an analysis gives to the functions of its test, by their names. */
public final class TestCall {
  private final TestSpec test;
  private final Map<String, Term> arguments = new HashMap<>();

  private TestCall(Request request, Shape shape, List<Term> data) {
    test = request.test();
    request.options().forEach((option, cell) -> arguments.put(option.parameter(), Term.of(cell)));
    for (int i = 0; i < data.size(); i++) {
      arguments.put(shape.parameters().get(i), data.get(i));
    }
  }

  TestCall(Request request, Design design, String numberFormat) {
    this(request, design.shape(), design.data());
    design.control().ifPresent(control -> arguments.put(Field.CONTROL.word(), Term.of(control)));
    if (!DataFormat.of(numberFormat).isPlain()) {
      arguments.put(DataFormat.FORMAT.name(), Term.of(numberFormat));
    }
    if (!design.names().isEmpty()) {
      arguments.put(Options.NAMES.name(), Term.names(design.names()));
    }
  }

  /** A call with the request's options, on made-up data. */
  static TestCall trial(Request request) {
    Shape shape = request.test().shape();
    Term x = new Term("", Grid.column(1, 5, 3, 9));
    Term y = new Term("", Grid.column(2, 4, 8, 7));
    List<Term> data =
        switch (shape) {
          case ONE_SAMPLE, PAIRED, DIFFERENCES -> List.of(x);
          case TWO_SAMPLES, ASSOCIATION -> List.of(x, y);
          case OUTCOME_BY_GROUP, PAIRED_OUTCOMES ->
              List.of(new Term("", Grid.of(2, 2, (row, column) -> Cell.of(1 + row + 2 * column))));
          case GROUPS, REPEATED -> List.of(SourceTerms.beside(List.of(x, y)));
          case TRIALS -> List.of(Term.of(3), Term.of(8), Term.of(0.5));
        };
    return new TestCall(request, shape, data);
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

  private List<Term> argumentsOf(SheetFunction function) {
    return function.parameters().stream()
        .map(parameter -> arguments.getOrDefault(parameter.name(), Term.OMITTED))
        .toList();
  }
}
