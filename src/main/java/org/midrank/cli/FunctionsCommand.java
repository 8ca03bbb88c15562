package org.midrank.cli;

import java.util.List;
import java.util.Locale;
import org.midrank.analysis.WrongCallException;
import org.midrank.cells.Spelling;
import org.midrank.cells.Words;
import org.midrank.formula.Calculator;
import org.midrank.formula.FormulaException;
import org.midrank.functions.Catalogue;
import org.midrank.functions.SheetFunction;
import org.midrank.functions.input.Parameter;

/** {@code midrank functions}. */
record FunctionsCommand(Terminal terminal) implements Command {
  private static final int NAME_WIDTH = 22;
  private static final int ARGUMENT_WIDTH = 15;

  @Override
  public Usage usage() {
    return new Usage(
        "functions",
        "[NAME]",
        "List the cell functions, or explain one with an example.",
        "",
        new Usage.Operands(
            "NAME", 0, 1, "A function such as SIGNRANK.P, or a family such as SIGNRANK."),
        List.of(),
        List.of());
  }

  @Override
  public int run(GivenFlags arguments) throws WrongCallException, FormulaException {
    if (arguments.operands().isEmpty()) {
      for (Catalogue.Section section : Catalogue.sections()) {
        terminal.say(section.title());
        list(section.functions());
        terminal.say("");
      }
      terminal.say("midrank functions NAME explains one, with an example.");
      return DONE;
    }
    String name = arguments.operands().get(0);
    String wanted = name.strip().replaceAll("^=|\\(.*", "").toUpperCase(Locale.ROOT);
    SheetFunction function = Catalogue.find(wanted).orElse(null);
    List<SheetFunction> family =
        Catalogue.functions().stream().filter(f -> f.family().equals(wanted)).toList();
    if (function != null) {
      explain(function);
    } else if (!family.isEmpty()) {
      list(family);
    } else {
      List<String> names = Catalogue.functions().stream().map(SheetFunction::name).toList();
      throw new WrongCallException(
          "there is no function %s; the nearest is %s, and midrank functions lists them all"
              .formatted(Words.quote(name), Spelling.byLikeness(wanted, names).get(0)));
    }
    return DONE;
  }

  private void list(List<SheetFunction> functions) {
    functions.forEach(function -> wrap("  " + function.name(), NAME_WIDTH, function.help()));
  }

  private void explain(SheetFunction function) throws FormulaException {
    terminal.say(function.signature());
    terminal.say("");
    wrap("", 0, function.help());
    terminal.say("");
    for (Parameter parameter : function.parameters()) {
      wrap("  " + parameter.name(), ARGUMENT_WIDTH, parameter.help());
    }
    terminal.say("");
    terminal.say("Example:");
    terminal.say("  =" + function.example());
    terminal.say("gives");
    EvalCommand.printRows(terminal, Calculator.evaluate(function.example()).asGrid(), "  ");
  }

  private void wrap(String label, int indent, String text) {
    new Help(terminal.out()).wrap(label, indent, text);
  }
}
