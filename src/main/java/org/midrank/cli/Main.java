package org.midrank.cli;

import java.io.File;
import java.util.List;
import org.midrank.analysis.WrongCallException;
import org.midrank.batch.Batch;
import org.midrank.files.WorkbookException;
import org.midrank.formula.FormulaException;
import org.midrank.install.InstallException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code midrank} command. */
@CommandLine.Command(
    name = "midrank",
    header = "Exact distribution-free statistics for spreadsheets.",
    customSynopsis = "midrank COMMAND",
    subcommands = {
      FillCommand.class,
      AssignCommand.class,
      MarkCommand.class,
      EvalCommand.class,
      FunctionsCommand.class,
      ExtensionCommand.Install.class,
      ExtensionCommand.Uninstall.class,
      Main.Completion.class
    },
    footer = {
      "  midrank fill scores.xlsx",
      "  midrank fill trial.xlsx --test signrank --data After --versus Before",
      "  midrank eval \"SIGNRANK.P(C2:C10; B2:B10)\" --in trial.xlsx",
      "",
      "midrank COMMAND --help explains a command.",
      "Exit codes: 0 all done; 1 something failed, the rest was done; 2 a wrong call."
    })
public final class Main {
  /** Stands for {@code --}, which picocli would otherwise refuse in {@code --success=--}. */
  static final String END_OF_FLAGS = "\0";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 1,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      order = 2,
      description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] words) {
    System.exit(run(Terminal.ofProcess(), List.of(words)));
  }

  /** Gives the exit code. */
  static int run(Terminal terminal, List<String> arguments) {
    try {
      return dispatch(terminal, parse(arguments));
    } catch (WrongCallException e) {
      terminal.fail(e.reason());
      return Command.WRONG_CALL;
    } catch (InstallException e) {
      terminal.fail(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      terminal.fail(WorkbookException.outOfMemory().reason());
    } catch (FormulaException | RuntimeException | StackOverflowError e) {
      terminal.fail(Batch.unexpected(e));
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
    return Command.FAILED;
  }

  static ParseResult parse(List<String> arguments) {
    String[] words = arguments.toArray(String[]::new);
    if (arguments.contains("--")) {
      words[arguments.indexOf("--")] = END_OF_FLAGS;
    }
    return parser().parseArgs(words);
  }

  /** Takes words as they were typed: {@code @list} is a file and {@code -int(2.5)} a formula. */
  public static CommandLine parser() {
    CommandLine parser =
        new CommandLine(new Main())
            .setExpandAtFiles(false)
            .setEndOfOptionsDelimiter(END_OF_FLAGS)
            .setAllowOptionsAsOptionParameters(true)
            .setPosixClusteredShortOptionsAllowed(false)
            .setUnmatchedOptionsArePositionalParams(true)
            .setUsageHelpLongOptionsMaxWidth(24);
    prepare(parser);
    parser.getSubcommands().values().forEach(Main::prepare);
    return parser;
  }

  private static void prepare(CommandLine command) {
    command.getCommandSpec().parser().collectErrors(true);
    CommandLine.Model.UsageMessageSpec usage = command.getCommandSpec().usageMessage();
    usage.sortOptions(false).abbreviateSynopsis(true).commandListHeading("%nCommands:%n");
    usage.descriptionHeading("%n").parameterListHeading("%n");
    usage.footerHeading(usage.footer().length > 0 ? "%nExamples:%n" : "");
  }

  private static int dispatch(Terminal terminal, ParseResult all)
      throws WrongCallException, FormulaException, InstallException {
    List<CommandLine> named = all.asCommandLineList();
    for (CommandLine command : named) {
      if (command.isUsageHelpRequested()) {
        command.usage(terminal.out(), Ansi.OFF);
        return Command.DONE;
      }
    }
    if (all.isVersionHelpRequested()) {
      String version = Main.class.getPackage().getImplementationVersion();
      terminal.say("midrank " + (version == null ? "(not packaged)" : version));
      return Command.DONE;
    }
    if (File.separatorChar == '\\') {
      LostLetters.requireNone(System.getProperty("sun.java.command", ""), all);
    }
    CallMistakes.requireNone(all);
    CommandLine last = named.get(named.size() - 1);
    if (last.getCommand() instanceof Command command) {
      return command.run(terminal);
    }
    last.usage(terminal.err(), Ansi.OFF);
    return Command.WRONG_CALL;
  }

  /** The build puts its output in the zip. */
  @CommandLine.Command(name = "completion", header = "Print the completion for bash and zsh.")
  static final class Completion implements Command {
    @Override
    public int run(Terminal terminal) {
      terminal.out().print(AutoComplete.bash("midrank", parser()));
      return DONE;
    }
  }
}
