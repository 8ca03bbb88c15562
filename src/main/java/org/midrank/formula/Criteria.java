package org.midrank.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.midrank.cells.Words;

/**
 * COUNTIF and its kin. POI's compare numbers exactly, where Calc allows for rounding, so a count of
 * tied differences would differ.
 */
final class Criteria {
  private static final Pattern CONDITION = Pattern.compile("(<=|>=|<>|<|>|=|)(.*)", Pattern.DOTALL);

  private Criteria() {}

  static void addTo(Builtins table) {
    table.addNumeric("COUNTIF", "rv", Criteria::count);
    table.addNumeric("COUNTIFS", "rv+", Criteria::count);
    for (String name : List.of("SUM", "AVERAGE")) {
      table.add(
          name + "IF",
          "rv|r",
          a -> aggregate(name, a.block(a.count() == 3 ? 2 : 0), a.values().subList(0, 2), a));
    }
    for (String name : List.of("SUM", "AVERAGE", "MIN", "MAX")) {
      table.add(
          name + "IFS",
          "rrv+",
          a -> aggregate(name, a.block(0), a.values().subList(1, a.count()), a));
    }
  }

  private static double count(Builtin.Arguments a) throws EvaluationException {
    Block block = a.block(0);
    Block matches = matches(block, a.values());
    double count = 0;
    int last = matches.distinctRows() - 1;
    for (int row = 0; row <= last; row++) {
      for (int column = 0; column < block.columns(); column++) {
        count +=
            Scalars.numberOrZero(matches.at(row, column)) * (row < last ? 1 : block.rows() - last);
      }
    }
    return count;
  }

  private static ValueEval aggregate(
      String name, Block values, List<ValueEval> conditions, Builtin.Arguments a) {
    Block chosen =
        Matrix.map(
            List.of(matches(values, conditions), values),
            i -> true,
            each -> each.get(0).equals(BoolEval.TRUE) ? each.get(1) : BlankEval.instance);
    return requireNonNull(Builtins.find(name))
        .call(new Builtin.Arguments(List.of(chosen), a.position(), false, a.book()));
  }

  /** TRUE where all conditions hold; they come as pairs of a range and a criterion. */
  private static Block matches(Block shape, List<ValueEval> conditions) {
    List<ValueEval> blocks = new ArrayList<>();
    List<Predicate<ValueEval>> tests = new ArrayList<>();
    for (int i = 0; i < conditions.size(); i += 2) {
      Block block = Block.of(conditions.get(i));
      if (i + 1 == conditions.size()
          || block.rows() != shape.rows()
          || block.columns() != shape.columns()) {
        throw Uncomputable.uses("criteria on ranges of different sizes");
      }
      blocks.add(block);
      tests.add(test(conditions.get(i + 1)));
    }
    return Matrix.map(
        blocks,
        i -> true,
        each -> {
          for (int i = 0; i < tests.size(); i++) {
            if (!tests.get(i).test(each.get(i))) {
              return BoolEval.FALSE;
            }
          }
          return BoolEval.TRUE;
        });
  }

  private static Predicate<ValueEval> test(ValueEval criterion) {
    if (!(criterion instanceof StringEval text)) {
      return value -> Scalars.isNumber(value) && Operators.compare(value, criterion) == 0;
    }
    Matcher parts = CONDITION.matcher(text.getStringValue());
    String operator = parts.matches() ? parts.group(1) : "";
    String operand = parts.group(2);
    if (operand.startsWith("#") || operand.contains("~")) {
      throw Uncomputable.uses("the criterion " + Words.quote(operand));
    }
    boolean equality = operator.isEmpty() || operator.equals("=") || operator.equals("<>");
    // A label such as 18-25 might be a date, which matters only if the range holds numbers.
    boolean doubtful = equality && Scalars.dependsOnLanguage(operand);
    ValueEval number =
        operand.matches("(?i)true|false")
            ? BoolEval.valueOf(operand.length() == 4)
            : doubtful ? ErrorEval.VALUE_INVALID : Scalars.toNumber(new StringEval(operand));
    boolean numeric = Scalars.isNumber(number);
    Predicate<ValueEval> equal =
        value -> {
          if (value instanceof StringEval cell) {
            // "=" alone asks for blank cells, and empty text is not blank.
            return (operator.isEmpty() || !operand.isEmpty())
                && matchesPattern(cell.getStringValue(), operand);
          }
          if (Scalars.isNumber(value)) {
            if (doubtful && !numeric) {
              throw Uncomputable.uses("the criterion " + Words.quote(operand) + " on numbers");
            }
            return numeric && Operators.compare(value, number) == 0;
          }
          return operand.isEmpty() && Scalars.isBlank(value);
        };
    if (equality) {
      return operator.equals("<>") ? equal.negate() : equal;
    }
    ValueEval limit = numeric ? number : new StringEval(operand);
    IntPredicate holds = Operators.comparison(operator);
    Predicate<ValueEval> comparable = numeric ? Scalars::isNumber : StringEval.class::isInstance;
    return comparable.and(value -> holds.test(Operators.compare(value, limit)));
  }

  /** With the wildcards * and ?, in any letter case. */
  private static boolean matchesPattern(String text, String pattern) {
    boolean plain = pattern.indexOf('*') < 0 && pattern.indexOf('?') < 0;
    return plain
        ? text.equalsIgnoreCase(pattern)
        : FilenameUtils.wildcardMatch(text, pattern, IOCase.INSENSITIVE);
  }
}
