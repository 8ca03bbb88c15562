package org.midrank.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.constant.ErrorConstant;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.BoolPtg;
import org.apache.poi.ss.formula.ptg.ErrPtg;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.IntersectionPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.ParenthesisPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;
import org.midrank.files.FormulaWord;

/**
 * Parses with POI, and builds a tree from its tokens. POI sees a numbered stand-in for each word:
 * its own reading of names, tables and newer functions refuses formulas that Calc takes.
 */
final class Parser {
  /** Excel's limit is 8,192. */
  private static final int LONGEST = 65_536;

  private final List<FormulaWord> words = new ArrayList<>();
  private final List<Node> stack = new ArrayList<>();

  private Parser() {}

  static Node parse(String formula) {
    if (formula.length() > LONGEST) {
      throw new Uncomputable("it is longer than 65,536 characters");
    }
    Parser parser = new Parser();
    String masked = parser.mask(formula);
    Ptg[] tokens;
    try {
      tokens = FormulaParser.parse(masked, new StandIns(), FormulaType.CELL, 0);
    } catch (RuntimeException | StackOverflowError e) {
      // Bad text makes POI throw several kinds of exception, with messages about the stand-ins.
      throw unreadable();
    }
    Arrays.stream(tokens).forEach(parser::take);
    if (parser.stack.size() != 1) {
      throw unreadable();
    }
    return parser.stack.get(0);
  }

  private static Uncomputable unreadable() {
    return new Uncomputable(
        "it cannot be read: check its brackets, quotation marks and separators");
  }

  /**
   * From a formula as people type it, with {@code =} and with Calc's separators, to a file's form.
   */
  static String fromTyped(String typed) {
    char[] text = typed.strip().replaceFirst("^=", "").toCharArray();
    String closing = "";
    boolean inArray = false;
    for (int i = 0; i < text.length; i++) {
      char c = text[i];
      if (!closing.isEmpty()) {
        closing = closing.charAt(0) == c ? "" : closing;
      } else if (c == '"' || c == '\'' || c == '[') {
        closing = c == '[' ? "]" : String.valueOf(c);
      } else if (c == '{' || c == '}') {
        inArray = c == '{';
      } else if (c == ';' && !inArray) {
        text[i] = ',';
      }
    }
    return new String(text);
  }

  private String mask(String formula) {
    StringBuilder masked = new StringBuilder();
    int copied = 0;
    for (FormulaWord word : FormulaWord.in(formula)) {
      masked.append(formula, copied, word.start());
      copied = word.end();
      String upper = word.text().toUpperCase(Locale.ROOT);
      if (word.kind() == FormulaWord.Kind.ERROR) {
        masked.append(upper.startsWith("#REF!") ? "#REF!" : upper);
      } else if (word.kind() == FormulaWord.Kind.COLON
          || (word.kind() == FormulaWord.Kind.NAME
              && (upper.equals("TRUE") || upper.equals("FALSE")))) {
        masked.append(upper);
      } else {
        boolean function = word.kind() == FormulaWord.Kind.FUNCTION;
        masked.append(StandIns.name(words.size(), function));
        words.add(word);
        copied = function ? formula.indexOf('(', copied) : copied;
      }
    }
    return masked.append(formula, copied, formula.length()).toString();
  }

  private void take(Ptg token) {
    if (token instanceof NamePtg name) {
      stack.add(new Node.Word(words.get(name.getIndex())));
    } else if (token instanceof FuncVarPtg function) {
      List<Node> all = pop(function.getNumberOfOperands());
      if (all.isEmpty() || !(all.get(0) instanceof Node.Word name)) {
        throw unreadable();
      }
      stack.add(
          new Node.Call(Precedents.functionName(name.word().text()), all.subList(1, all.size())));
    } else if (token instanceof OperationPtg operator) {
      stack.add(operation(operator, pop(operator.getNumberOfOperands())));
    } else if (token instanceof ParenthesisPtg) {
      stack.add(new Node.Call("(", pop(1)));
    } else if (token instanceof ArrayPtg array) {
      Object[][] values = array.getTokenArrayValues();
      stack.add(
          new Node.Constant(
              Matrix.of(values.length, values[0].length, (r, c) -> element(values[r][c]))
                  .spreading(true)));
    } else if (!(token instanceof MemFuncPtg
        || token instanceof MemAreaPtg
        || token instanceof AttrPtg)) {
      stack.add(new Node.Constant(constant(token)));
    }
  }

  private List<Node> pop(int count) {
    if (count < 0 || count > stack.size()) {
      throw unreadable();
    }
    List<Node> top = stack.subList(stack.size() - count, stack.size());
    List<Node> taken = List.copyOf(top);
    top.clear();
    return taken;
  }

  private static Node operation(OperationPtg operator, List<Node> operands) {
    if (operator instanceof UnaryMinusPtg) {
      return negated(operands.get(0));
    }
    if (operator instanceof UnaryPlusPtg) {
      return operands.get(0);
    }
    if (operator instanceof IntersectionPtg) {
      return new Node.Call(Operators.INTERSECT, operands);
    }
    if (operator instanceof PowerPtg) {
      return power(operands.get(0), operands.get(1));
    }
    return new Node.Call(operator.toFormulaString(new String[] {"", ""}), operands);
  }

  /** In a sheet −2^2 is 4; POI takes the power first. */
  private static Node negated(Node operand) {
    return operand instanceof Node.Call call && call.name().equals("^")
        ? power(negated(call.arguments().get(0)), call.arguments().get(1))
        : new Node.Call(Operators.NEGATE, List.of(operand));
  }

  /** Powers go from left to right, also after a sign, as in 2^−1^2. */
  private static Node power(Node base, Node exponent) {
    return exponent instanceof Node.Call call && call.name().equals("^")
        ? power(power(base, call.arguments().get(0)), call.arguments().get(1))
        : new Node.Call("^", List.of(base, exponent));
  }

  private static ValueEval constant(Ptg token) {
    if (token instanceof IntPtg number) {
      return new NumberEval(number.getValue());
    } else if (token instanceof NumberPtg number) {
      return Scalars.of(number.getValue());
    } else if (token instanceof StringPtg text) {
      return new StringEval(text.getValue());
    } else if (token instanceof BoolPtg truth) {
      return BoolEval.valueOf(truth.getValue());
    } else if (token instanceof ErrPtg error) {
      return ErrorEval.valueOf(error.getErrorCode());
    } else if (token instanceof MissingArgPtg) {
      return MissingArgEval.instance;
    }
    throw unreadable();
  }

  private static ValueEval element(Object value) {
    if (value instanceof Double number) {
      return Scalars.of(number);
    } else if (value instanceof Boolean truth) {
      return BoolEval.valueOf(truth);
    } else if (value instanceof ErrorConstant error) {
      return ErrorEval.valueOf(error.getErrorCode());
    }
    return new StringEval(value.toString());
  }
}
