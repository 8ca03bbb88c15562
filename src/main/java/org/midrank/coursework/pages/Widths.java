package org.midrank.coursework.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The widths of a sheet's columns, in points. */
public final class Widths {
  private Widths() {}

  /** From pairs of a count and a width. */
  public static List<Double> of(int... runs) {
    List<Double> widths = new ArrayList<>();
    for (int i = 0; i < runs.length; i += 2) {
      widths.addAll(Collections.nCopies(runs[i], (double) runs[i + 1]));
    }
    return widths;
  }
}
