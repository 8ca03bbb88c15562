package org.midrank.formula;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * A function that takes evaluated arguments.
 *
 * @param parameters a letter for each, with {@code |} before the optional ones, and at the end
 *     {@code *} to repeat the last or {@code +} the last two. Single values: {@code n} a number,
 *     {@code t} text, {@code v} any but an error, {@code e} any. Whole ranges or arrays: {@code r},
 *     {@code a} evaluated as in an array formula, {@code p} of which only the place counts
 */
record Builtin(String parameters, Body body) {
  /** What a function computes. */
  @FunctionalInterface
  interface Body {
    ValueEval apply(Arguments arguments) throws EvaluationException;
  }

  /** The arguments of one call. An omitted one that is not the last is 0, or empty text. */
  record Arguments(List<ValueEval> values, Position position, boolean arrayMode, FormulaBook book) {
    int count() {
      return values.size();
    }

    ValueEval get(int index) {
      return index < values.size() ? values.get(index) : MissingArgEval.instance;
    }

    double number(int index) {
      return Scalars.numberOrZero(get(index));
    }

    double number(int index, double otherwise) {
      return index < values.size() ? number(index) : otherwise;
    }

    /** Without its fraction. */
    int whole(int index) {
      return Scalars.whole(number(index));
    }

    String text(int index) {
      return Scalars.text(get(index));
    }

    Block block(int index) throws EvaluationException {
      if (get(index) instanceof ErrorEval error) {
        throw new EvaluationException(error);
      }
      return Block.of(get(index));
    }
  }

  boolean accepts(int count) {
    int optional = parameters.indexOf('|');
    return count >= (optional < 0 ? letters() : optional) && (repeated() > 0 || count <= letters());
  }

  char kind(int index) {
    int letters = letters();
    int at = index < letters ? index : letters - repeated() + (index - letters) % repeated();
    int optional = parameters.indexOf('|');
    return parameters.charAt(optional >= 0 && at >= optional ? at + 1 : at);
  }

  boolean takesSingle(int index) {
    return "ntve".indexOf(kind(index)) >= 0;
  }

  private int repeated() {
    return parameters.endsWith("*") ? 1 : parameters.endsWith("+") ? 2 : 0;
  }

  private int letters() {
    return parameters.length() - (parameters.indexOf('|') < 0 ? 0 : 1) - (repeated() > 0 ? 1 : 0);
  }

  /** Calls it on arguments whose single values are single already. */
  ValueEval call(Arguments given) {
    List<ValueEval> values = new ArrayList<>(given.values());
    for (int i = 0; i < values.size(); i++) {
      char kind = kind(i);
      ValueEval value = values.get(i);
      value = kind == 'n' ? Scalars.toNumber(value) : kind == 't' ? Scalars.toText(value) : value;
      if (value instanceof ErrorEval && kind != 'e' && takesSingle(i)) {
        return value;
      }
      values.set(i, value);
    }
    try {
      return body.apply(new Arguments(values, given.position(), given.arrayMode(), given.book()));
    } catch (EvaluationException e) {
      return e.getErrorEval();
    }
  }
}
