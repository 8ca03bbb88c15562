package org.midrank.cli;

import org.midrank.analysis.WrongCallException;
import org.midrank.formula.FormulaException;
import org.midrank.install.InstallException;

/** One of the things that {@code midrank} does. picocli fills in its annotated fields. */
interface Command {
  int DONE = 0;
  int FAILED = 1;
  int WRONG_CALL = 2;

  /** Gives the exit code. */
  int run(Terminal terminal) throws WrongCallException, FormulaException, InstallException;
}
