package org.midrank.cli;

import org.midrank.batch.WrongCallException;
import org.midrank.batch.formula.FormulaException;
import org.midrank.install.InstallException;

/** One of the things that {@code midrank} does. */
interface Command {
  int DONE = 0;
  int FAILED = 1;
  int WRONG_CALL = 2;

  Usage usage();

  /** Gives the exit code. */
  int run(Arguments arguments) throws WrongCallException, FormulaException, InstallException;
}
