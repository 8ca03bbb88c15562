package org.midrank.files;

/** What a cell holds. A formula's cell has the kind of its value. */
public enum CellKind {
  BLANK,
  NUMBER,
  /** Text, which may be empty. */
  TEXT,
  BOOLEAN,
  /** An error value; the cell's text is such as {@code #DIV/0!}. */
  ERROR,
  /** A formula whose value is not known; the cell's text says why. */
  UNCOMPUTED
}
