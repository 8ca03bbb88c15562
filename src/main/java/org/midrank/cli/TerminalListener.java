package org.midrank.cli;

import org.midrank.analysis.WrongCallException;
import org.midrank.cells.InputException;
import org.midrank.coursework.Listener;
import org.midrank.files.WorkbookException;

/** Passes on what a command tells, and shows its progress on a line that is written over. */
final class TerminalListener implements Listener {
  /** A command's work. */
  interface Task {
    void run(Listener listener) throws WorkbookException, WrongCallException;
  }

  private final Terminal terminal;
  private String status = "";
  private boolean failed;

  private TerminalListener(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Gives the exit code. Bad input that reaches this far lies in the flags. */
  static int follow(Terminal terminal, Task task) throws WrongCallException {
    TerminalListener listener = new TerminalListener(terminal);
    try {
      task.run(listener);
    } catch (WorkbookException e) {
      listener.fail(e.reason());
    } catch (InputException e) {
      throw new WrongCallException(e.reason());
    } finally {
      listener.show("");
    }
    return listener.failed ? Command.FAILED : Command.DONE;
  }

  @Override
  public void progress(String stage, int done, int total) {
    show(done < total ? stage + " " + (done + 1) + " of " + total + "..." : "");
  }

  @Override
  public void say(String sentence) {
    show("");
    terminal.say(sentence);
  }

  @Override
  public void fail(String reason) {
    show("");
    terminal.fail(reason);
    failed = true;
  }

  /** Clears with spaces, since not every Windows console knows escape codes. */
  private void show(String next) {
    if (terminal.interactive() && !next.equals(status)) {
      terminal.out().print("\r" + " ".repeat(status.length()) + "\r" + next);
      terminal.out().flush();
      status = next;
    }
  }
}
