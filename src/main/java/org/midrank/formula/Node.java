package org.midrank.formula;

import java.util.List;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.midrank.files.FormulaWord;

/** A parsed formula. */
sealed interface Node {
  /** A number, text, boolean, error, inline array or omitted argument. */
  record Constant(ValueEval value) implements Node {}

  /** A reference, a defined name or a part of a table. */
  record Word(FormulaWord word) implements Node {}

  /** A function or an operator. Brackets are the function {@code (}. */
  record Call(String name, List<Node> arguments) implements Node {}
}
