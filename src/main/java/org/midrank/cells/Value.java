package org.midrank.cells;

/** An argument or a result of a cell function: one cell, or a rectangle of them. */
public sealed interface Value permits Cell, Grid {
  /** This value as a rectangle; a cell is one row and one column. */
  Grid asGrid();
}
