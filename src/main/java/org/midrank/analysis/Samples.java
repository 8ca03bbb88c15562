package org.midrank.analysis;

import java.util.List;
import java.util.Optional;
import org.midrank.cells.Grid;

/**
 * The samples that a layout of data comes to, whatever test is to compare them.
 *
 * @param measure the column that holds the values of all; empty text where each has its own
 * @param divider the column that tells them apart, if there is one
 * @param labelled the values and their labels, where the samples are groups; else none
 * @param subjects whose each row is, where the samples are occasions that were matched by subject
 */
record Samples(
    List<Variable> all,
    String measure,
    String divider,
    boolean matched,
    List<Term> labelled,
    Optional<Grid> subjects,
    Reading reading) {

  /** The name of an analysis of some of them. */
  String name(String own) {
    return measure.isEmpty() ? own : measure + ", " + own;
  }
}
