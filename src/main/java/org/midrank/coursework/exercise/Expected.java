package org.midrank.coursework.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.midrank.cells.Cell;
import org.midrank.stats.StatisticsException;

/**
 * One question on one student's data: its wording, its answer, and the answers that can be
 * explained. Each is computed only when it is wanted. The answer to a choice is its place among the
 * options, and one that does not exist is NaN.
 */
public final class Expected {
  /**
   * What a mistake gives.
   *
   * @param usual whether data are drawn so that it shows
   */
  public record Slip(Mistake mistake, DoubleSupplier value, boolean usual) {}

  /** What follows from a student's own answer to an earlier question. */
  public record Sequel(Question earlier, DoubleUnaryOperator value) {}

  private final String wording;
  private final Precision precision;
  private final List<String> options;
  private final DoubleSupplier truth;
  private final List<Slip> slips = new ArrayList<>();
  private final List<Sequel> sequels = new ArrayList<>();
  private String convention = "";

  Expected(String wording, Precision precision, List<String> options, DoubleSupplier truth) {
    this.wording = wording;
    this.precision = precision;
    this.options = options;
    this.truth = once(truth);
  }

  /** Adds to what the student is told of how to work the answer out. */
  Expected convention(String sentences) {
    convention = (convention + " " + sentences).strip();
    return this;
  }

  Expected mistake(Mistake mistake, DoubleSupplier value) {
    slips.add(new Slip(mistake, once(value), true));
    return this;
  }

  /** A mistake that is rare, dear to compute, or too slight to show on all data. */
  Expected minorMistake(Mistake mistake, DoubleSupplier value) {
    slips.add(new Slip(mistake, once(() -> orNone(value)), false));
    return this;
  }

  Expected follows(Question earlier, DoubleUnaryOperator value) {
    sequels.add(new Sequel(earlier, own -> orNone(() -> value.applyAsDouble(own))));
    return this;
  }

  public String wording() {
    return wording;
  }

  public String convention() {
    return convention;
  }

  public Precision precision() {
    return precision;
  }

  /** Empty where the answer is a number. */
  public List<String> options() {
    return options;
  }

  /** Throws {@link StatisticsException} for an exact p that is out of reach. */
  public double truth() {
    return truth.getAsDouble();
  }

  /** The right answer, as a student would type it. */
  public Cell shown() {
    return options.isEmpty() ? Cell.of(truth()) : Cell.of(options.get((int) truth()));
  }

  /** The usual ones first. */
  public List<Slip> slips() {
    return slips.stream().sorted(Comparator.comparing(slip -> !slip.usual())).toList();
  }

  public List<Sequel> sequels() {
    return List.copyOf(sequels);
  }

  private static double orNone(DoubleSupplier value) {
    try {
      return value.getAsDouble();
    } catch (StatisticsException undefined) {
      return Double.NaN;
    }
  }

  static DoubleSupplier once(DoubleSupplier value) {
    List<Double> known = new ArrayList<>(1);
    return () -> {
      if (known.isEmpty()) {
        known.add(value.getAsDouble());
      }
      return known.get(0);
    };
  }
}
