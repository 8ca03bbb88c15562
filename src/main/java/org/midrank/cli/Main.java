package org.midrank.cli;

import java.util.List;
import java.util.OptionalInt;
import org.midrank.analysis.WrongCallException;
import org.midrank.batch.Batch;
import org.midrank.files.xlsx.WorkbookException;
import org.midrank.formula.FormulaException;
import org.midrank.functions.Catalogue;
import org.midrank.install.InstallException;

/** The {@code midrank} command. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    List<String> arguments = List.of(words);
    OptionalInt elsewhere = Restart.attempt(arguments);
    if (elsewhere.isPresent()) {
      System.exit(elsewhere.getAsInt());
    }
    runAndExit(Terminal.of(Terminal.watchedCharset()), arguments);
  }

  static void runAndExit(Terminal terminal, List<String> arguments) {
    if (arguments.size() > 1) {
      // Another core declares the functions, while this one finds and opens the workbooks.
      Thread catalogue = new Thread(Catalogue::functions);
      catalogue.setDaemon(true);
      catalogue.start();
    }
    System.exit(run(terminal, arguments));
  }

  /** Gives the exit code. */
  static int run(Terminal terminal, List<String> arguments) {
    try {
      return dispatch(terminal, arguments);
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

  private static int dispatch(Terminal terminal, List<String> arguments)
      throws WrongCallException, FormulaException, InstallException {
    List<Command> commands =
        List.of(
            new FillCommand(terminal),
            new EvalCommand(terminal),
            new FunctionsCommand(terminal),
            new ExtensionCommand.Install(terminal),
            new ExtensionCommand.Uninstall(terminal));
    if (arguments.isEmpty()) {
      new Help(terminal.err()).overview(commands);
      return Command.WRONG_CALL;
    }
    String first = arguments.get(0);
    for (Command command : commands) {
      if (command.usage().name().equals(first)) {
        return call(terminal, command, arguments.subList(1, arguments.size()));
      }
    }
    switch (first) {
      case "-h", "--help" -> new Help(terminal.out()).overview(commands);
      case "-V", "--version" -> terminal.say("midrank " + version());
      default -> throw new WrongCallException(unknown(first, commands) + "; see midrank --help");
    }
    return Command.DONE;
  }

  private static int call(Terminal terminal, Command command, List<String> arguments)
      throws WrongCallException, FormulaException, InstallException {
    if (GivenFlags.askForHelp(arguments)) {
      new Help(terminal.out()).explain(command.usage());
      return Command.DONE;
    }
    return command.run(new GivenFlags(command.usage(), arguments));
  }

  private static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return version == null ? "(not packaged)" : version;
  }

  private static String unknown(String word, List<Command> commands) {
    return word.startsWith("-")
        ? GivenFlags.unknown("flag", word, List.of("--help", "--version"))
        : GivenFlags.unknown(
            "command", word, commands.stream().map(c -> c.usage().name()).toList());
  }
}
