package org.midrank.generate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.midrank.analysis.Field;
import org.midrank.analysis.TestSpec;
import org.midrank.cli.Main;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** docs/commands.md: each command's flags, and the flags that each test takes. */
final class CommandReference {
  private static final List<Field> FLAGS =
      Arrays.stream(Field.values()).filter(Field::isFlag).toList();

  private final StringBuilder page = new StringBuilder();

  private CommandReference() {}

  static String page() {
    CommandReference reference = new CommandReference();
    reference.page.append("<!-- " + Generate.NOTICE + " -->\n# Commands\n");
    reference.paragraph(
        "[The batch tool](batch.md) shows them at work. `--help` explains each, and `midrank --version` gives the version.");
    for (CommandLine command : Main.parser().getSubcommands().values()) {
      reference.command(command.getCommandSpec());
    }
    reference.tests();
    return reference.page.toString();
  }

  private void command(CommandSpec command) {
    paragraph("## `" + command.qualifiedName() + "`");
    paragraph(
        text(command.usageMessage().header()) + " " + text(command.usageMessage().description()));
    List<ArgSpec> arguments =
        Stream.concat(
                command.positionalParameters().stream(),
                command.options().stream()
                    .filter(flag -> !flag.usageHelp())
                    .sorted(Comparator.comparingInt(OptionSpec::order)))
            .toList();
    if (!arguments.isEmpty()) {
      paragraph("| Write | For |\n| --- | --- |");
      arguments.forEach(
          argument -> row("`" + written(argument) + "`", text(argument.description())));
    }
  }

  private void tests() {
    List<Field> common =
        FLAGS.stream()
            .filter(flag -> Arrays.stream(TestSpec.values()).allMatch(test -> test.takes(flag)))
            .toList();
    paragraph("## The tests of `--test`");
    paragraph(
        "Each takes "
            + flags(common.stream().filter(flag -> flag != Field.TEST))
            + ". Its options are those of its [`.REPORT` function](functions.md).");
    paragraph("| Name | Test | Functions | Also takes |\n| --- | --- | --- | --- |");
    for (TestSpec test : TestSpec.values()) {
      row(
          "`" + test.word() + "`",
          test.title(),
          "`" + test.family() + "`",
          flags(FLAGS.stream().filter(flag -> test.takes(flag) && !common.contains(flag))));
    }
  }

  private static String written(ArgSpec argument) {
    return argument instanceof OptionSpec flag
        ? flag.longestName() + (flag.arity().max() > 0 ? " " + flag.paramLabel() : "")
        : argument.paramLabel();
  }

  private static String flags(Stream<Field> fields) {
    return fields.map(field -> "`--" + field.word() + "`").collect(Collectors.joining(", "));
  }

  private static String text(String[] lines) {
    return String.join(" ", lines)
        .replace("*", "\\*")
        .replace("<", "\\<")
        .replaceAll("--[a-z-]+", "`$0`");
  }

  private void paragraph(String text) {
    page.append('\n').append(text.strip()).append('\n');
  }

  private void row(String... cells) {
    Arrays.stream(cells)
        .forEach(cell -> page.append("| ").append(cell.replace("|", "\\|")).append(' '));
    page.append("|\n");
  }
}
