package org.midrank.coursework.assignment;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.midrank.coursework.exercise.Exercise;
import org.midrank.coursework.exercise.Question;
import org.midrank.coursework.exercise.Solution;
import org.midrank.coursework.exercise.TestTerms;
import org.midrank.stats.Values;

/**
 * What is the same for the whole class.
 *
 * @param points for each question that is asked, in the order of the hand-out
 * @param sizes of each sample; empty for the test's usual ones
 * @param source the name of the teacher's workbook that the data come from, or empty
 * @param code tells this assignment's hand-outs from those of another with other data
 */
public record Assignment(
    Exercise exercise,
    TestTerms terms,
    Map<Question, Double> points,
    List<Integer> sizes,
    long seed,
    String story,
    String source,
    String code) {
  /** The version of the key and the hand-outs. A later release reads all earlier ones. */
  public static final int FORMAT = 1;

  public List<Question> questions() {
    return List.copyOf(points.keySet());
  }

  public double points(Question question) {
    return points.getOrDefault(question, 0.0);
  }

  public double outOf() {
    return total(points.values().stream());
  }

  /** Adds points as decimals, so that 0.1 and 0.2 make 0.3. */
  public static double total(Stream<Double> points) {
    return points.map(BigDecimal::valueOf).reduce(BigDecimal.ZERO, BigDecimal::add).doubleValue();
  }

  public Solution solve(List<Values> data) {
    return Solution.of(exercise, data, terms);
  }

  /** Thirty-two bytes that depend on all the parts, and on nothing else. */
  static byte[] digest(Object... parts) {
    try {
      return MessageDigest.getInstance("SHA-256")
          .digest(Arrays.toString(parts).getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
