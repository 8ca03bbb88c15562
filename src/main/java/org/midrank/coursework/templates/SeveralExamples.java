package org.midrank.coursework.templates;

import java.util.List;
import org.midrank.coursework.templates.WorkingTable.Sample;

/** The published data that the template of several samples starts with. */
final class SeveralExamples {
  static final String SOURCE = " (Hollander and Wolfe, Nonparametric Statistical Methods, 1973).";
  static final List<Sample> DUST =
      List.of(
          Sample.of("Healthy", 2.9, 3, 2.5, 2.6, 3.2),
          Sample.of("Obstructive", 3.8, 2.7, 4, 2.4),
          Sample.of("Asbestosis", 2.8, 3.4, 3.7, 2.2, 2));
  static final List<Sample> RUNS =
      List.of(
          Sample.of(
              "Round out",
              5.4,
              5.85,
              5.2,
              5.55,
              5.9,
              5.45,
              5.4,
              5.45,
              5.25,
              5.85,
              5.25,
              5.65,
              5.6,
              5.05,
              5.5,
              5.45,
              5.55,
              5.45,
              5.5,
              5.65,
              5.7,
              6.3),
          Sample.of(
              "Narrow angle",
              5.5,
              5.7,
              5.6,
              5.5,
              5.85,
              5.55,
              5.4,
              5.5,
              5.15,
              5.8,
              5.2,
              5.55,
              5.35,
              5,
              5.5,
              5.55,
              5.55,
              5.5,
              5.45,
              5.6,
              5.65,
              6.3),
          Sample.of(
              "Wide angle",
              5.55,
              5.75,
              5.5,
              5.4,
              5.7,
              5.6,
              5.35,
              5.35,
              5,
              5.7,
              5.1,
              5.45,
              5.45,
              4.95,
              5.4,
              5.5,
              5.35,
              5.55,
              5.25,
              5.4,
              5.55,
              6.25));

  private SeveralExamples() {}
}
