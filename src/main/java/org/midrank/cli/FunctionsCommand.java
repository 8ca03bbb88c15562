package org.midrank.cli;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.midrank.analysis.WrongCallException;
import org.midrank.cells.Spelling;
import org.midrank.cells.Words;
import org.midrank.formula.Calculator;
import org.midrank.formula.FormulaException;
import org.midrank.functions.Catalogue;
import org.midrank.functions.SheetFunction;
import org.midrank.functions.input.Parameter;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** {@code midrank functions}. */
@CommandLine.Command(
    name = "functions",
    header = "List the cell functions, or explain one with an example.")
final class FunctionsCommand implements Command {
  private static final int WIDTH = 80;
  private static final int NAME_WIDTH = 22;
  private static final int ARGUMENT_WIDTH = 15;

  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      description = "A function such as SIGNRANK.P, or a family such as SIGNRANK.")
  @Nullable String name;

  @Override
  public int run(Terminal terminal) throws WrongCallException, FormulaException {
    if (name == null) {
      for (Catalogue.Section section : Catalogue.sections()) {
        terminal.say(section.title());
        list(terminal, section.functions());
        terminal.say("");
      }
      terminal.say("midrank functions NAME explains one, with an example.");
      return DONE;
    }
    String wanted = name.strip().replaceAll("^=|\\(.*", "").toUpperCase(Locale.ROOT);
    SheetFunction function = Catalogue.find(wanted).orElse(null);
    List<SheetFunction> family =
        Catalogue.functions().stream().filter(f -> f.family().equals(wanted)).toList();
    if (function != null) {
      explain(terminal, function);
    } else if (!family.isEmpty()) {
      list(terminal, family);
    } else {
      List<String> names = Catalogue.functions().stream().map(SheetFunction::name).toList();
      throw new WrongCallException(
          "there is no function %s; the nearest is %s, and midrank functions lists them all"
              .formatted(Words.quote(name), Spelling.byLikeness(wanted, names).get(0)));
    }
    return DONE;
  }

  private static void list(Terminal terminal, List<SheetFunction> functions) {
    functions.forEach(
        function -> wrap(terminal, "  " + function.name(), NAME_WIDTH, function.help()));
  }

  private static void explain(Terminal terminal, SheetFunction function) throws FormulaException {
    terminal.say(function.signature());
    terminal.say("");
    wrap(terminal, "", 0, function.help());
    terminal.say("");
    for (Parameter parameter : function.parameters()) {
      wrap(terminal, "  " + parameter.name(), ARGUMENT_WIDTH, parameter.help());
    }
    terminal.say("");
    terminal.say("Example:");
    terminal.say("  =" + function.example());
    terminal.say("gives");
    EvalCommand.printRows(terminal, Calculator.evaluate(function.example()).asGrid(), "  ");
  }

  /** A label, and beside it a paragraph that starts in a given column. */
  private static void wrap(Terminal terminal, String label, int indent, String text) {
    StringBuilder line = new StringBuilder(label);
    for (String word : text.split(" ", -1)) {
      if (line.length() > indent && line.length() + 1 + word.length() > WIDTH) {
        terminal.say(line.toString());
        line.setLength(0);
      }
      line.append(" ".repeat(Math.max(line.isEmpty() ? 0 : 1, indent - line.length())))
          .append(word);
    }
    terminal.say(line.toString());
  }
}
