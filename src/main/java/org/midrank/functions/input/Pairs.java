package org.midrank.functions.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.midrank.cells.InputException;
import org.midrank.stats.Values;

/**
 * Two ranges of one shape, subtracted cell by cell. A pair with a skipped cell is dropped whole.
 */
public final class Pairs {
  private final Sample first;
  private final Sample second;
  private final int[] places;
  private final List<Values> occasions;
  private final Optional<Values> differences;
  private final int usedRows;

  private Pairs(Sample first, Sample second) {
    this.first = first;
    this.second = second;
    this.usedRows = Math.max(first.usedRows(), second.usedRows());
    int columns = first.columns();
    this.places = complete(first, second, usedRows * columns);
    this.occasions = places.length == 0 ? List.of() : List.of(pick(first), pick(second));
    this.differences = occasions.stream().reduce(Values::minus);
  }

  public static Pairs of(String firstName, Sample first, String secondName, Sample second) {
    Sample.requireSameShape(
        firstName, first.rows(), first.columns(), secondName, second.rows(), second.columns());
    first.requireNumbers(firstName);
    second.requireNumbers(secondName);
    return new Pairs(first.beside(second), second.beside(first));
  }

  private static int[] complete(Sample first, Sample second, int cells) {
    int[] places = new int[cells];
    int count = 0;
    for (int i = 0; i < cells; i++) {
      if (!Double.isNaN(first.at(i)) && !Double.isNaN(second.at(i))) {
        places[count++] = i;
      }
    }
    return count == cells ? places : Arrays.copyOf(places, count);
  }

  private Values pick(Sample sample) {
    double[] values = new double[places.length];
    Arrays.setAll(values, i -> sample.at(places[i]));
    return Values.of(values);
  }

  public Sample first() {
    return first;
  }

  public Sample second() {
    return second;
  }

  /** The first and the second values of the complete pairs. */
  public List<Values> occasions() {
    if (places.length == 0) {
      throw noPair();
    }
    return occasions;
  }

  public Values differences() {
    return differences.orElseThrow(Pairs::noPair);
  }

  private static InputException noPair() {
    return InputException.num("no pair has both of its numbers");
  }

  /** The differences, each in the place of its pair. */
  public Sample cells() {
    double[] cells = new double[usedRows * first.columns()];
    Arrays.fill(cells, Double.NaN);
    for (int i = 0; i < places.length; i++) {
      cells[places[i]] = differences().get(i);
    }
    return new Sample(
        first.rows(),
        cells,
        IntStream.range(0, first.columns()).mapToObj(this::heading).toList(),
        this::skippedText,
        first.skippedWords().and(second.skippedWords()));
  }

  /** The differences have no name, but the rows that head both ranges are no dropped pairs. */
  private Sample.Heading heading(int column) {
    return new Sample.Heading(
        "", Math.min(first.headingRows(column), second.headingRows(column)), false);
  }

  /** A word says more than a mark for missing. */
  private String skippedText(int index) {
    String one = first.skippedText(index);
    String other = second.skippedText(index);
    return !other.isEmpty() && (one.isEmpty() || SampleText.isMark(one)) ? other : one;
  }
}
