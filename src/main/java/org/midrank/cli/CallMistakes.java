package org.midrank.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.midrank.analysis.WrongCallException;
import org.midrank.cells.Spelling;
import org.midrank.cells.Words;
import picocli.CommandLine.MaxValuesExceededException;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words the first mistake of a command line in one line. */
final class CallMistakes {
  private CallMistakes() {}

  static void requireNone(ParseResult call) throws WrongCallException {
    Optional<String> reason =
        misplacedWord(call).or(() -> call.errors().stream().findFirst().map(CallMistakes::reason));
    if (reason.isPresent()) {
      throw new WrongCallException(
          reason.get() + "; see " + call.commandSpec().qualifiedName() + " --help");
    }
    if (call.hasSubcommand()) {
      requireNone(call.subcommand());
    }
  }

  /** A flag is dashes and letters alone; so {@code -A1} and {@code -int(2.5)} are operands. */
  private static Optional<String> misplacedWord(ParseResult call) {
    CommandSpec spec = call.commandSpec();
    List<String> flags = spec.options().stream().map(OptionSpec::longestName).toList();
    List<String> loose = new ArrayList<>(call.unmatched());
    call.matchedPositionals().stream().distinct().forEach(at -> loose.addAll(at.stringValues()));
    OptionSpec before = null;
    for (String word : call.originalArgs()) {
      String name = word.replaceFirst("(?s)=.*", "");
      if (word.equals(Main.END_OF_FLAGS)) {
        break;
      } else if (flags.contains(name)) {
        if (before != null && before.arity().min() > 0) {
          return Optional.of(lacksValue(before));
        }
      } else if (loose.contains(word) && name.matches("-+\\p{L}[-\\p{L}]*")) {
        return Optional.of(unknown("flag", name, flags));
      } else if (loose.contains(word) && spec.parent() == null) {
        return Optional.of(unknown("command", word, spec.subcommands().keySet()));
      }
      before = spec.optionsMap().get(word);
    }
    return Optional.empty();
  }

  private static String lacksValue(ArgSpec flag) {
    return name(flag) + " needs a " + flag.paramLabel() + " after it";
  }

  private static String unknown(String kind, String word, Collection<String> known) {
    String nearest = Spelling.byLikeness(word, known).get(0);
    String hint = Spelling.isNear(word, nearest) ? " (did you mean " + nearest + "?)" : "";
    return "there is no " + kind + " " + word + hint;
  }

  private static String reason(Exception error) {
    if (error instanceof OverwrittenOptionException twice) {
      return name(twice.getOverwritten()) + " may be given only once";
    } else if (error instanceof MissingParameterException missing) {
      ArgSpec wanted = missing.getMissing().get(0);
      String command = missing.getCommandLine().getCommandName();
      if (!wanted.isOption()) {
        return command + " needs a " + wanted.paramLabel();
      }
      return String.valueOf(error.getMessage()).startsWith("Missing required option")
          ? command + " needs " + name(wanted) + " " + wanted.paramLabel()
          : lacksValue(wanted);
    } else if (error instanceof MaxValuesExceededException) {
      // It names its flag only in the message.
      return String.valueOf(error.getMessage()).replaceFirst("(?s).*?'(.*?)'.*", "$1")
          + " takes no value";
    } else if (error instanceof UnmatchedArgumentException extra) {
      return Words.quote(extra.getUnmatched().get(0))
          + " is one argument too many; put quotation marks around text with spaces";
    } else if (error instanceof ParameterException invalid && invalid.getValue() != null) {
      ArgSpec flag = invalid.getArgSpec();
      String wanted =
          flag.auxiliaryTypes()[0] == Path.class
              ? "a name that this system allows"
              : "a whole number";
      return name(flag) + " is " + Words.quote(invalid.getValue()) + ", but must be " + wanted;
    }
    return String.valueOf(error.getMessage());
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec flag ? flag.longestName() : argument.paramLabel();
  }
}
