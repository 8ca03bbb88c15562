package org.midrank.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.midrank.cells.Words;
import org.midrank.files.DefinedName;
import org.midrank.files.FormulaWord;
import org.midrank.files.SheetArea;
import org.midrank.functions.Catalogue;
import org.midrank.functions.SheetFunction;

/**
 * Evaluates a formula's tree by Calc's rules for ranges and arrays.
 *
 * <p>POI's own {@code WorkbookEvaluator} would store wrong values in silence: it takes one branch
 * of an IF over an array, gives one row for ROW of a range, and spreads few functions over arrays.
 */
final class Interpreter {
  private static final int DEEPEST = 500;
  private static final int MOST_NAMES = 100_000;
  private static final int WORTH_REMEMBERING = 200;

  /** An argument in a form that can be compared, which POI's numbers and texts cannot. */
  private record Key(double number, String text, ValueEval other) {
    static Key of(ValueEval value) {
      if (value instanceof NumberEval number) {
        return new Key(number.getNumberValue(), "", NumberEval.ZERO);
      }
      return value instanceof StringEval text
          ? new Key(0, text.getStringValue(), StringEval.EMPTY_INSTANCE)
          : new Key(0, "", value);
    }
  }

  private final FormulaBook book;
  private final Consumer<SheetArea> settler;
  private final MidrankFunctions midrank = new MidrankFunctions();
  private final Recent<String, Node> trees = new Recent<>(1 << 12);
  private final Recent<List<Key>, ValueEval> results = new Recent<>(64);
  private int depth;
  private int namesExpanded;

  Interpreter(FormulaBook book, Consumer<SheetArea> settler) {
    this.book = book;
    this.settler = settler;
  }

  /** How many nodes are being evaluated, in all open formulas together. */
  int depth() {
    return depth;
  }

  MidrankFunctions midrank() {
    return midrank;
  }

  void forgetResults() {
    results.clear();
  }

  Node parsed(String text) {
    return trees.get(text, () -> Parser.parse(text));
  }

  /** What a cell shows: one value, or for an array formula perhaps a settled block. */
  ValueEval result(Node formula, Position at) {
    namesExpanded = 0;
    boolean arrayMode = at.array() != null;
    ValueEval value = evaluate(formula, at, arrayMode);
    depth++;
    try {
      return arrayMode ? Block.of(value).settled() : Scalars.first(single(value, at, false));
    } finally {
      depth--;
    }
  }

  /** The cells that a formula stands for, if it gives a range. */
  Optional<SheetArea> place(Node formula, Position at) {
    namesExpanded = 0;
    return evaluate(formula, at, at.array() != null) instanceof Range range
        ? Optional.of(range.place())
        : Optional.empty();
  }

  private ValueEval evaluate(Node node, Position at, boolean arrayMode) {
    if (node instanceof Node.Constant constant) {
      return constant.value();
    }
    try {
      if (++depth > DEEPEST) {
        throw new Uncomputable("it is nested too deeply, or a name refers to itself");
      }
      return node instanceof Node.Call call
          ? call(call, at, arrayMode)
          : word(((Node.Word) node).word(), at, arrayMode);
    } finally {
      depth--;
    }
  }

  private ValueEval word(FormulaWord word, Position at, boolean arrayMode) {
    Optional<DefinedName> name =
        word.kind() == FormulaWord.Kind.NAME ? book.name(word, at) : Optional.empty();
    if (name.isPresent()) {
      if (++namesExpanded > MOST_NAMES) {
        throw new Uncomputable("its defined names expand without end");
      }
      return evaluate(parsed(name.get().formula()), at.inName(), arrayMode);
    }
    List<SheetArea> places = book.places(word, at);
    if (places.size() == 1) {
      return range(places.get(0));
    }
    return places.isEmpty()
        ? ErrorEval.REF_INVALID
        : new Union(places.stream().map(this::range).toList());
  }

  private Range range(SheetArea place) {
    return new Range(place, book.cells(place.sheet()), settler);
  }

  private ValueEval call(Node.Call call, Position at, boolean arrayMode) {
    String name = call.name();
    List<Node> nodes = call.arguments();
    if (name.equals("(")) {
      return evaluate(nodes.get(0), at, arrayMode);
    }
    if (ChoiceFunctions.NAMES.contains(name)) {
      ValueEval chosen =
          ChoiceFunctions.choose(
              name,
              nodes.size(),
              i -> evaluate(nodes.get(i), at, arrayMode),
              v -> single(v, at, arrayMode));
      if (chosen instanceof Matrix && !arrayMode && (name.equals("IFS") || name.equals("SWITCH"))) {
        throw Uncomputable.uses(name + " over an array outside an array formula");
      }
      return chosen instanceof Matrix matrix ? matrix.spreading(false) : chosen;
    }
    if (name.equals("INDIRECT") && (nodes.size() == 1 || nodes.size() == 2)) {
      return indirect(nodes, at, arrayMode);
    }
    Builtin builtin = Builtins.find(name);
    if (builtin == null) {
      SheetFunction function = Catalogue.find(name).orElseThrow(() -> unknown(name));
      List<ValueEval> values = new ArrayList<>();
      for (Node node : nodes) {
        // SUMPRODUCT and its kin do not pass their array mode on to an add-in's arguments.
        ValueEval value = settled(evaluate(node, at, at.array() != null));
        // H1:H1 arrives as a range, and H1 as its value.
        boolean oneCellRange =
            value instanceof Range range
                && range.size() == 1
                && node instanceof Node.Word word
                && word.word().text().contains(":");
        values.add(oneCellRange ? Block.of(Scalars.first(value)) : value);
      }
      return remembered(name, values, () -> midrank.call(function, values));
    }
    if (!builtin.accepts(nodes.size())) {
      throw wrongCount(name);
    }
    return Operators.isChain(call)
        ? chain(call, at, arrayMode)
        : apply(name, builtin, arguments(name, builtin, nodes, at, arrayMode), at, arrayMode);
  }

  private static Uncomputable unknown(String name) {
    return new Uncomputable(
        "it uses "
            + name
            + ", which is no Midrank function, nor one that the batch tool can compute");
  }

  static Uncomputable wrongCount(String function) {
    return new Uncomputable("it gives " + function + " too few or too many arguments");
  }

  /** A1+A2+… nests as deep as it is long, so it is worked from the left in a loop. */
  private ValueEval chain(Node.Call last, Position at, boolean arrayMode) {
    Deque<Node.Call> steps = new ArrayDeque<>();
    Node first = last;
    while (first instanceof Node.Call step && Operators.isBinary(step.name())) {
      steps.push(step);
      first = step.arguments().get(0);
    }
    ValueEval value = evaluate(first, at, arrayMode);
    for (Node.Call step : steps) {
      List<Node> operands = List.of(new Node.Constant(value), step.arguments().get(1));
      Builtin operator = requireNonNull(Builtins.find(step.name()));
      value =
          apply(
              step.name(),
              operator,
              arguments(step.name(), operator, operands, at, arrayMode),
              at,
              arrayMode);
    }
    return value;
  }

  private List<ValueEval> arguments(
      String name, Builtin builtin, List<Node> nodes, Position at, boolean arrayMode) {
    boolean spreading = false;
    List<ValueEval> values = new ArrayList<>(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      char kind = builtin.kind(i);
      ValueEval value = evaluate(nodes.get(i), at, arrayMode || kind == 'a');
      spreading |= builtin.takesSingle(i) && Matrix.isSpreading(value);
      values.add(builtin.takesSingle(i) || kind == 'p' ? value : settled(value));
    }
    boolean operator = Operators.takesArrays(name);
    for (int i = 0; i < values.size(); i++) {
      if (builtin.takesSingle(i)) {
        ValueEval value = single(values.get(i), at, arrayMode || (spreading && !operator));
        values.set(i, arrayMode || spreading || operator ? value : Scalars.first(value));
      }
    }
    return values;
  }

  private ValueEval apply(
      String name, Builtin builtin, List<ValueEval> values, Position at, boolean arrayMode) {
    boolean spread = false;
    boolean worthRemembering = false;
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) instanceof Block block) {
        spread |= builtin.takesSingle(i);
        worthRemembering |=
            block instanceof Range && block.size() >= WORTH_REMEMBERING && builtin.kind(i) != 'p';
      }
    }
    Function<List<ValueEval>, ValueEval> once =
        each -> builtin.call(new Builtin.Arguments(each, at, arrayMode, book));
    if (spread) {
      if (name.equals("OFFSET")) {
        throw Uncomputable.uses("OFFSET over an array");
      }
      return Matrix.map(values, builtin::takesSingle, once)
          .spreading(Operators.takesArrays(name) && values.stream().anyMatch(Matrix::isSpreading));
    }
    return worthRemembering
        ? remembered(name, values, () -> once.apply(values))
        : once.apply(values);
  }

  /** A report is indexed in many cells, and a column's mean may be taken in each of its rows. */
  private ValueEval remembered(String name, List<ValueEval> values, Supplier<ValueEval> compute) {
    List<Key> key = new ArrayList<>(List.of(new Key(0, name, MissingArgEval.instance)));
    for (ValueEval value : values) {
      // An array is the same only as itself, which it is again only if it is remembered too.
      if (value instanceof Matrix && !results.holds(value)) {
        return compute.get();
      }
      key.add(Key.of(value));
    }
    return results.get(key, compute);
  }

  private static ValueEval settled(ValueEval value) {
    if (value instanceof Union union) {
      union.ranges().forEach(Range::settled);
    }
    return value instanceof Block block ? block.settled() : value;
  }

  /** For a place that takes one value: that value, or a block to spread the function over. */
  private static ValueEval single(ValueEval value, Position at, boolean arrayMode) {
    if (value instanceof Range range && (!arrayMode || range.size() == 1)) {
      return range.valueFor(at);
    }
    return value instanceof Union || (value instanceof Block block && block.size() == 1)
        ? Scalars.first(value)
        : value;
  }

  private ValueEval indirect(List<Node> nodes, Position at, boolean arrayMode) {
    ValueEval target = single(evaluate(nodes.get(0), at, arrayMode), at, arrayMode);
    if (target instanceof Block
        || (nodes.size() == 2
            && Scalars.numberOrZero(Scalars.first(evaluate(nodes.get(1), at, arrayMode))) == 0)) {
      throw Uncomputable.uses("INDIRECT over an array or with R1C1 references");
    }
    if (target instanceof ErrorEval) {
      return target;
    }
    String text = Scalars.text(target).strip();
    List<FormulaWord> words = FormulaWord.in(text);
    if (words.size() != 1 || words.get(0).end() - words.get(0).start() != text.length()) {
      throw Uncomputable.uses("INDIRECT of " + Words.quote(text));
    }
    ValueEval found =
        word(
            words.get(0),
            new Position(at.sheet(), at.row(), at.column(), 0, 0, at.array()),
            arrayMode);
    return found instanceof Range ? found : ErrorEval.REF_INVALID;
  }
}
