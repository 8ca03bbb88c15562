package org.midrank.cli;

import java.io.PrintWriter;
import java.util.List;

/** Writes help texts, 80 characters wide. */
record Help(PrintWriter out) {
  private static final int WIDTH = 80;
  private static final int COMMAND_WIDTH = 17;
  private static final int FLAG_WIDTH = 26;

  void overview(List<Command> commands) {
    out.println("Exact distribution-free statistics for spreadsheets.");
    out.println("Usage: midrank COMMAND");
    out.println();
    for (Command command : commands) {
      wrap("  " + command.usage().name(), COMMAND_WIDTH, command.usage().summary());
    }
    wrap("  -h, --help", COMMAND_WIDTH, "Show this help.");
    wrap("  -V, --version", COMMAND_WIDTH, "Show the version.");
    examples(
        List.of(
            "fill scores.xlsx",
            "fill trial.xlsx --test signrank --data After --versus Before",
            "eval \"SIGNRANK.P(C2:C10; B2:B10)\" --in trial.xlsx"));
    out.println();
    out.println("midrank COMMAND --help explains a command.");
    out.println("Exit codes: 0 all done; 1 something failed, the rest was done; 2 a wrong call.");
  }

  void explain(Usage usage) {
    out.println(usage.summary());
    out.println("Usage: midrank " + usage.name() + " " + usage.synopsis());
    out.println();
    if (!usage.description().isEmpty()) {
      wrap("", 0, usage.description());
      out.println();
    }
    if (usage.operands().most() > 0) {
      wrap("  " + usage.operands().label(), FLAG_WIDTH, usage.operands().help());
    }
    for (Usage.Flag flag : usage.flags()) {
      wrap("  " + flag.name() + " " + flag.label(), FLAG_WIDTH, flag.help());
    }
    wrap("  -h, --help", FLAG_WIDTH, "Show this help.");
    examples(usage.examples());
  }

  /** A label, and beside it a paragraph that starts in a given column. */
  void wrap(String label, int indent, String text) {
    StringBuilder line = new StringBuilder(label);
    for (String word : text.split(" ", -1)) {
      if (line.length() > indent && line.length() + 1 + word.length() > WIDTH) {
        out.println(line);
        line.setLength(0);
      }
      line.append(" ".repeat(Math.max(line.isEmpty() ? 0 : 1, indent - line.length())))
          .append(word);
    }
    out.println(line);
  }

  private void examples(List<String> examples) {
    if (!examples.isEmpty()) {
      out.println();
      out.println("Examples:");
      examples.forEach(example -> out.println("  midrank " + example));
    }
  }
}
