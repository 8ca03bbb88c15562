package org.midrank.cli;

import java.util.List;
import org.midrank.analysis.WrongCallException;
import picocli.CommandLine.ParseResult;

/**
 * On Windows, Java's launcher turns each letter outside the code page into {@code ?}. Where that is
 * not in quotes, it then takes it for a wildcard, and hands on the names of other files.
 */
final class LostLetters {
  private LostLetters() {}

  /**
   * Refuses a path with a {@code ?}, and any call in which the launcher has replaced one.
   *
   * @param typed the command line before the launcher matched files
   */
  static void requireNone(String typed, ParseResult call) throws WrongCallException {
    List<String> paths =
        call.asCommandLineList().stream()
            .flatMap(command -> command.getCommandSpec().positionalParameters().stream())
            .filter(operand -> operand.paramLabel().equals("PATH"))
            .flatMap(operand -> operand.stringValues().stream())
            .toList();
    if (marks(paths) > 0 || marks(List.of(typed)) > marks(call.originalArgs())) {
      throw new WrongCallException(
          "a name has a ?, which on Windows may stand for a letter that Java cannot take from a command"
              + " line; name the file's folder or use *, and put other text with a ? in quotation marks");
    }
  }

  private static long marks(List<String> words) {
    return words.stream().flatMapToInt(String::chars).filter(c -> c == '?').count();
  }
}
