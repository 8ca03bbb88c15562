package org.midrank.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Where the commands write.
 *
 * @param interactive whether a person watches {@code out}, so that a line may be written over
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

  /** A terminal gets its own encoding; files and pipes get UTF-8. */
  @SuppressWarnings("SystemConsoleNull") // isTerminal, which Java 17 lacks, is asked below.
  static Terminal ofProcess() {
    Optional<Console> watched = Optional.ofNullable(System.console()).filter(Terminal::isTerminal);
    Charset charset =
        watched.map(Console::charset).filter(own -> !own.equals(US_ASCII)).orElse(UTF_8);
    return new Terminal(
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, charset),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), false, charset),
        watched.isPresent());
  }

  /** Java 22 to 24 give a console for pipes too. */
  private static boolean isTerminal(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  void say(String line) {
    out.println(oneLine(line));
  }

  /** Tells of a failure, after all that was said before it. */
  void fail(String line) {
    out.flush();
    err.println("midrank: " + oneLine(line));
    err.flush();
  }

  /** Text from a workbook must neither break the line nor steer the terminal. */
  static String oneLine(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }
}
