package org.midrank.functions.report;

import org.midrank.functions.input.Choice;

/** The outcome of an analysis that has a p-value. */
interface TestFindings extends Findings {
  Verdict verdict();

  @Override
  default String methodWord() {
    return Choice.word(verdict().p().method());
  }
}
