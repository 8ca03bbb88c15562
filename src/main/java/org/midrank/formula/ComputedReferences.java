package org.midrank.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.midrank.files.DefinedName;
import org.midrank.files.SheetArea;

/** Finds the ranges that OFFSET, INDIRECT and the colon give in a formula and its defined names. */
final class ComputedReferences {
  private record Pending(Node node, Position at) {}

  private final Interpreter interpreter;
  private final Deque<Pending> pending = new ArrayDeque<>();

  private ComputedReferences(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  static List<SheetArea> in(FormulaCell cell, FormulaBook book, Interpreter interpreter) {
    ComputedReferences search = new ComputedReferences(interpreter);
    search.add(cell.formula().text(), cell.position());
    return search.places(book);
  }

  private List<SheetArea> places(FormulaBook book) {
    List<SheetArea> places = new ArrayList<>();
    Set<DefinedName> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      Pending next = pending.remove();
      Position at = next.at();
      if (next.node() instanceof Node.Word word) {
        book.name(word.word(), at)
            .filter(seen::add)
            .ifPresent(name -> add(name.formula(), at.inName()));
      } else if (next.node() instanceof Node.Call call) {
        call.arguments().forEach(argument -> pending.add(new Pending(argument, at)));
        if (Precedents.COMPUTING_REFERENCES.contains(call.name())) {
          attempt(() -> interpreter.place(call, at).ifPresent(places::add));
        }
      }
    }
    return places;
  }

  private void add(String formula, Position at) {
    attempt(() -> pending.add(new Pending(interpreter.parsed(formula), at)));
  }

  private static void attempt(Runnable work) {
    try {
      work.run();
    } catch (Uncomputable unknown) {
      // A reference that cannot be worked out is taken to lead to no Midrank formula.
    }
  }
}
