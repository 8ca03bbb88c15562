package org.midrank.formula;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The functions that evaluate only the argument that they choose. */
final class ChoiceFunctions {
  static final Set<String> NAMES = Set.of("IF", "IFERROR", "IFNA", "CHOOSE", "IFS", "SWITCH");

  /** A value to test is an array, so the choice must be made for each of its positions. */
  private static final class OverArray extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OverArray() {
      super(null, null, false, false);
    }
  }

  private ChoiceFunctions() {}

  static ValueEval choose(
      String name, int count, IntFunction<ValueEval> evaluate, UnaryOperator<ValueEval> single) {
    boolean accepted =
        switch (name) {
          case "IF" -> count == 2 || count == 3;
          case "IFERROR", "IFNA" -> count == 2;
          case "IFS" -> count >= 2 && count % 2 == 0;
          case "SWITCH" -> count >= 3;
          default -> count >= 2;
        };
    if (!accepted) {
      throw Interpreter.wrongCount(name);
    }
    ValueEval[] values = new ValueEval[count];
    IntFunction<ValueEval> once =
        i -> {
          if (values[i] == null) {
            values[i] = given(evaluate.apply(i));
          }
          return values[i];
        };
    IntFunction<ValueEval> tested =
        i -> {
          ValueEval value = single.apply(once.apply(i));
          if (value instanceof Block) {
            throw new OverArray();
          }
          return value;
        };
    try {
      return pick(name, count, tested, once);
    } catch (OverArray e) {
      List<ValueEval> all = IntStream.range(0, count).mapToObj(once).toList();
      return Matrix.map(all, i -> true, each -> pickInArray(name, each));
    }
  }

  private static ValueEval pickInArray(String name, List<ValueEval> values) {
    if (name.equals("IF") && values.get(0) instanceof StringEval) {
      return ErrorEval.VALUE_INVALID;
    }
    int count = name.equals("IF") ? 3 : values.size();
    return pick(
        name, count, values::get, i -> i < values.size() ? values.get(i) : Scalars.NOT_CHOSEN);
  }

  private static ValueEval pick(
      String name, int count, IntFunction<ValueEval> tested, IntFunction<ValueEval> returned) {
    ValueEval first = tested.apply(0);
    if (name.equals("IFERROR") || name.equals("IFNA")) {
      boolean caught =
          name.equals("IFNA") ? first.equals(ErrorEval.NA) : first instanceof ErrorEval;
      return caught ? returned.apply(1) : returned.apply(0);
    }
    if (name.equals("SWITCH")) {
      for (int i = 1; i + 1 < count; i += 2) {
        ValueEval candidate = first instanceof ErrorEval ? first : tested.apply(i);
        if (candidate instanceof ErrorEval) {
          return candidate;
        }
        if (Operators.compare(first, candidate) == 0) {
          return returned.apply(i + 1);
        }
      }
      return count % 2 == 0 ? returned.apply(count - 1) : ErrorEval.NA;
    }
    for (int i = 0; i < count; i += 2) {
      ValueEval condition = Scalars.toNumber(i == 0 ? first : tested.apply(i));
      if (condition instanceof ErrorEval) {
        return condition;
      }
      double number = Scalars.numberOrZero(condition);
      if (name.equals("CHOOSE")) {
        int index = (int) Scalars.floor(number);
        return index >= 1 && index < count ? returned.apply(index) : ErrorEval.VALUE_INVALID;
      }
      if (name.equals("IF")) {
        int index = number != 0 ? 1 : 2;
        return index < count ? returned.apply(index) : BoolEval.valueOf(number != 0);
      }
      if (number != 0) {
        return returned.apply(i + 1);
      }
    }
    return ErrorEval.NA;
  }

  private static ValueEval given(ValueEval value) {
    return value instanceof MissingArgEval ? NumberEval.ZERO : value;
  }
}
