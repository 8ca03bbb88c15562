package org.midrank.analysis;

import java.util.List;
import java.util.Optional;
import org.midrank.cells.Cell;

/**
 * The samples of one analysis, in the shape that its test takes.
 *
 * @param name what the analysis is called, after its data
 * @param measure what the values are of, for an axis; empty text where each sample has its own
 * @param samples in the test's order; none where the trials were counted already
 * @param data the arguments of the test's function, as {@link Shape} lists them
 * @param names the samples' names as the function takes them; none where the labels give them
 * @param control the sample that the others are compared with, as the function knows it
 */
public record Design(
    Shape shape,
    String name,
    String measure,
    List<Variable> samples,
    List<Term> data,
    List<String> names,
    Optional<Cell> control) {

  /** The number that one sample, the differences or a proportion is compared with. */
  public Term nullValue() {
    return shape == Shape.PAIRED ? Term.of(0) : data.get(data.size() - 1);
  }

  /** Of a design that takes one sample or pairs: the values, or the differences. */
  public Term values() {
    return shape == Shape.PAIRED ? Term.call("SAMPLE.DIFF", data) : data.get(0);
  }

  /** The labels beside the values, where the test's function itself splits them into groups. */
  public Optional<Term> labels() {
    return shape.isSeveral() && data.size() > 1 ? Optional.of(data.get(1)) : Optional.empty();
  }
}
