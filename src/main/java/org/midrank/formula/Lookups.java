package org.midrank.formula;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.midrank.cells.Area;

/** The lookup functions. POI's are kept to the searches in which they find what Calc finds. */
final class Lookups {
  private Lookups() {}

  static void addTo(Builtins table) {
    table.add("MATCH", "va|n", a -> find("MATCH", a, Math.signum(a.number(2, 1))));
    table.add("LOOKUP", "va|a", a -> find("LOOKUP", a, 1));
    table.add("VLOOKUP", "van|n", a -> inTable("VLOOKUP", a, a.block(1).columns()));
    table.add("HLOOKUP", "van|n", a -> inTable("HLOOKUP", a, a.block(1).rows()));
    table.add("XLOOKUP", "vaa|enn", Lookups::extended);
    table.add(
        "XMATCH",
        "va|nn",
        a -> {
          int index = position(a, 2);
          return index < 0 ? ErrorEval.NA : new NumberEval(index + 1);
        });
  }

  /** POI's XLOOKUP takes wildcards unasked, and misses values in a binary search. */
  private static ValueEval extended(Builtin.Arguments a) throws EvaluationException {
    Block keys = a.block(1);
    Block results = a.block(2);
    boolean down = keys.columns() == 1 && keys.rows() == results.rows();
    if (!down && (keys.rows() > 1 || keys.columns() != results.columns())) {
      return ErrorEval.VALUE_INVALID;
    }
    int index = position(a, 4);
    if (index < 0) {
      return a.get(3) instanceof MissingArgEval ? ErrorEval.NA : a.get(3);
    }
    return results.part(
        down
            ? new Area(index, 0, index, results.columns() - 1)
            : new Area(0, index, results.rows() - 1, index));
  }

  /**
   * Where the key is, or by the mode at {@code modeIndex} the next lower or higher value; else −1.
   */
  private static int position(Builtin.Arguments a, int modeIndex) throws EvaluationException {
    Block line = a.block(1);
    int mode = a.whole(modeIndex);
    int direction = a.whole(modeIndex + 1);
    if (mode < -1
        || mode > 1
        || direction < -1
        || direction > 1
        || (line.rows() > 1 && line.columns() > 1)
        || Scalars.isBlank(a.get(0))) {
      throw Uncomputable.uses("XLOOKUP or XMATCH of a blank, with wildcards or by binary search");
    }
    int length = Math.max(line.distinctRows(), line.columns());
    int best = -1;
    for (int step = 0; step < length; step++) {
      int index = direction < 0 ? length - 1 - step : step;
      ValueEval value = line.spread(index, index);
      if (isLike(a.get(0), value)) {
        int order = Integer.signum(Operators.compare(value, a.get(0)));
        if (order == 0) {
          return index;
        }
        if (order == mode
            && (best < 0 || mode * Operators.compare(value, line.spread(best, best)) < 0)) {
          best = index;
        }
      }
    }
    return best;
  }

  private static boolean isLike(ValueEval key, ValueEval value) {
    return key instanceof StringEval ? value instanceof StringEval : Scalars.isNumber(value);
  }

  private static ValueEval inTable(String name, Builtin.Arguments a, int lines)
      throws EvaluationException {
    return a.whole(2) < 1 || a.whole(2) > lines
        ? ErrorEval.REF_INVALID
        : find(name, a, a.number(3, 1) == 0 ? 0 : 1);
  }

  /** {@code order} is 1 or −1 for a search in rising or falling values, and 0 for an exact one. */
  private static ValueEval find(String name, Builtin.Arguments a, double order)
      throws EvaluationException {
    Block table = a.block(1);
    boolean across =
        name.equals("HLOOKUP") || (!name.equals("VLOOKUP") && table.columns() > table.rows());
    Block line =
        table.part(
            across
                ? new Area(0, 0, 0, table.columns() - 1)
                : new Area(0, 0, table.distinctRows() - 1, 0));
    if (order != 0) {
      requireOrder(name, a.get(0), line, order);
    }
    List<ValueEval> values = new ArrayList<>(a.values());
    values.set(0, nearestKey(a.get(0), line));
    values.set(1, table);
    return PoiFunctions.call(name, values);
  }

  /**
   * Calc finds 0.1 + 0.2 when it looks for 0.3, and POI does not, so POI is given what Calc finds.
   */
  private static ValueEval nearestKey(ValueEval key, Block line) {
    for (int i = 0; Scalars.isNumber(key) && i < line.size(); i++) {
      ValueEval candidate = line.spread(i, i);
      if (Scalars.isNumber(candidate) && Operators.compare(candidate, key) == 0) {
        return candidate;
      }
    }
    return key;
  }

  /** A binary search has one answer only if no value beyond the key precedes one that is not. */
  private static void requireOrder(String name, ValueEval key, Block line, double order) {
    boolean passed = false;
    for (int i = 0; i < line.size(); i++) {
      ValueEval value = line.spread(i, i);
      boolean comparable = isLike(key, value);
      boolean beyond = comparable && order * Operators.compare(value, key) > 0;
      if ((comparable && passed && !beyond)
          || (Scalars.isNumber(value) && !Scalars.isNumber(key))) {
        throw Uncomputable.uses(
            name + " for the nearest match in values that are unsorted or of another kind");
      }
      passed |= beyond;
    }
  }
}
