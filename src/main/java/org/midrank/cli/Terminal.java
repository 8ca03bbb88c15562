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

/** Where the commands write. */
final class Terminal {
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private String status = "";

  /**
   * It is {@code interactive} if a person watches {@code out}, so that a line may be written over.
   */
  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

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

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** Shows how far the work is, until anything else is said; nothing once it is all done. */
  void progress(String stage, int done, int total) {
    showStatus(done < total ? stage + " " + (done + 1) + " of " + total + "..." : "");
    out.flush();
  }

  /** Clears with spaces, since not every Windows console knows escape codes. */
  private void showStatus(String next) {
    if (interactive && !next.equals(status)) {
      out.print(status.isEmpty() ? next : "\r" + " ".repeat(status.length()) + "\r" + next);
      status = next;
    }
  }

  void say(String line) {
    showStatus("");
    out.println(oneLine(line));
  }

  /** Tells of a failure, after all that was said before it. */
  void fail(String line) {
    showStatus("");
    out.flush();
    err.println("midrank: " + oneLine(line));
    err.flush();
  }

  /** Text from a workbook must neither break the line nor steer the terminal. */
  static String oneLine(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }
}
