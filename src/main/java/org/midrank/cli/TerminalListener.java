package org.midrank.cli;

import org.midrank.analysis.WrongCallException;
import org.midrank.cells.InputException;
import org.midrank.coursework.Listener;
import org.midrank.files.WorkbookException;

/** Passes on what a command tells to the terminal. */
final class TerminalListener implements Listener {
  /** A command's work. */
  interface Task {
    void run(Listener listener) throws WorkbookException, WrongCallException;
  }

  private final Terminal terminal;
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
    }
    return listener.failed ? Command.FAILED : Command.DONE;
  }

  @Override
  public void progress(String stage, int done, int total) {
    terminal.progress(stage, done, total);
  }

  @Override
  public void say(String sentence) {
    terminal.say(sentence);
  }

  @Override
  public void fail(String reason) {
    terminal.fail(reason);
    failed = true;
  }
}
