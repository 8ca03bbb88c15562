package org.midrank.coursework.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The working on one student's data, as a feedback sheet shows it. */
public final class WorkShown {
  /** Numbers under a heading. NaN is a gap. */
  public record Listed(String heading, List<Double> values) {}

  /** One figure on the way to the answers. */
  public record Step(String label, double value) {}

  private final List<Listed> columns = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<Listed> ordered = new ArrayList<>();

  WorkShown() {}

  /** Adds a column to stand beside the data. */
  WorkShown column(String heading, double[] values) {
    columns.add(new Listed(heading, Arrays.stream(values).boxed().toList()));
    return this;
  }

  /** Passes over a figure that does not exist. */
  WorkShown step(String label, double value) {
    if (Double.isFinite(value)) {
      steps.add(new Step(label, value));
    }
    return this;
  }

  /** Adds the values from which an estimate and its limits are picked. */
  WorkShown inOrder(String heading, double[] values) {
    ordered.add(new Listed(heading, Arrays.stream(values).sorted().boxed().toList()));
    return this;
  }

  public List<Listed> columns() {
    return List.copyOf(columns);
  }

  public List<Step> steps() {
    return List.copyOf(steps);
  }

  public List<Listed> ordered() {
    return List.copyOf(ordered);
  }
}
