package org.midrank.generate;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.midrank.functions.Catalogue;
import org.midrank.functions.SheetFunction;
import org.midrank.functions.input.Parameter;

/** The function reference as a page of the docs. */
final class MarkdownReference {
  private MarkdownReference() {}

  static String page() {
    StringBuilder page = new StringBuilder();
    page.append("<!-- %s -->\n\n".formatted(Generate.NOTICE));
    page.append("# %s\n\n%s\n\n".formatted(Reference.TITLE, Reference.INTRODUCTION));
    Reference.RULES.forEach(rule -> page.append("- ").append(rule).append('\n'));
    page.append("\n| Topic | Functions |\n| --- | --- |\n");
    for (Catalogue.Section section : Catalogue.sections()) {
      String links = section.functions().stream().map(f -> link(f.name())).collect(joining(", "));
      page.append("| %s | %s |\n".formatted(section.title(), links));
    }
    for (Catalogue.Section section : Catalogue.sections()) {
      page.append("\n## ").append(section.title()).append('\n');
      section.functions().forEach(function -> page.append(entry(function)));
    }
    return page.toString();
  }

  private static String link(String name) {
    return "[%s](#%s)".formatted(name, name.replace(".", "").toLowerCase(Locale.ROOT));
  }

  private static String entry(SheetFunction function) {
    return """

    ### %s

    `%s`

    %s

    %s
    Example: `=%s`

    %s\
    """
        .formatted(
            function.name(),
            function.signature(),
            escape(function.help()),
            function.parameters().stream().map(MarkdownReference::argument).collect(joining()),
            function.example(),
            result(Reference.result(function)));
  }

  private static String argument(Parameter parameter) {
    return "- `%s`: %s\n".formatted(parameter.name(), escape(parameter.help()));
  }

  private static String result(List<List<String>> rows) {
    if (Reference.isOneCell(rows)) {
      return "Result: " + escape(rows.get(0).get(0)) + "\n";
    }
    int columns = rows.get(0).size();
    return "| Result "
        + "| ".repeat(columns - 1)
        + "|\n"
        + "| --- ".repeat(columns)
        + "|\n"
        + rows.stream()
            .map(row -> row.stream().map(MarkdownReference::escape))
            .map(cells -> cells.collect(joining(" | ", "| ", " |\n")))
            .collect(joining());
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\|*_`]|<(?=[A-Za-z/])", "\\\\$0");
  }
}
