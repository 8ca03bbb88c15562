package org.midrank.formula;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.jspecify.annotations.Nullable;

/** The spreadsheet functions and operators that the batch tool computes, by name. */
final class Builtins {
  private static final Builtins ALL = new Builtins();

  private final Map<String, Builtin> byName = new HashMap<>();

  private Builtins() {
    Operators.addTo(this);
    LogicFunctions.addTo(this);
    ReferenceFunctions.addTo(this);
    MathFunctions.addTo(this);
    Aggregates.addTo(this);
    Distributions.addTo(this);
    TextFunctions.addTo(this);
    Criteria.addTo(this);
    Lookups.addTo(this);
    PoiFunctions.addTo(this);
  }

  static @Nullable Builtin find(String name) {
    return ALL.byName.get(name);
  }

  static Set<String> names() {
    return Collections.unmodifiableSet(ALL.byName.keySet());
  }

  /** Adds a function under each of the names, which spaces separate. */
  void add(String names, String parameters, Builtin.Body body) {
    for (String name : names.split(" ", -1)) {
      byName.put(name, new Builtin(parameters, body));
    }
  }

  /** Adds a function whose result is a number, and #NUM! where that is not finite. */
  void addNumeric(String names, String parameters, Numeric body) {
    add(names, parameters, arguments -> Scalars.of(body.apply(arguments)));
  }

  /** What a numeric function computes. */
  @FunctionalInterface
  interface Numeric {
    double apply(Builtin.Arguments arguments) throws EvaluationException;
  }

  static double divide(double dividend, double divisor) throws EvaluationException {
    if (divisor == 0) {
      throw new EvaluationException(ErrorEval.DIV_ZERO);
    }
    return dividend / divisor;
  }
}
