package org.midrank.coursework.exercise;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.midrank.stats.PMethod;
import org.midrank.stats.Values;

/** A test that can be assigned. Drawing, marking and all sheets know no more of it than this. */
public interface Exercise {
  List<Exercise> ALL =
      List.of(
          new SignExercise(),
          new SignedRankExercise(),
          new RankSumExercise(),
          new BinomialExercise(),
          new KruskalExercise(),
          new FriedmanExercise(),
          new SpearmanExercise());

  /** What a test's data are. */
  enum DataShape {
    TWO_GROUPS(false, 2, 2),
    GROUPS(false, 3, 8),
    /** Pairs, or one sample and a null value. */
    DIFFERENCES(true, 1, 2),
    PAIRS(true, 2, 2),
    OCCASIONS(true, 3, 8),
    /** 1 for a success, and 0 for a failure. */
    OUTCOMES(true, 1, 1);

    private final boolean inRows;
    private final int fewest;
    private final int most;

    DataShape(boolean inRows, int fewest, int most) {
      this.inRows = inRows;
      this.fewest = fewest;
      this.most = most;
    }

    /** Whether the values of a row belong together. */
    public boolean inRows() {
      return inRows;
    }

    public int fewestSamples() {
      return fewest;
    }

    public int mostSamples() {
      return most;
    }
  }

  /**
   * What does not depend on the data.
   *
   * @param word as {@code fill --test} has it
   * @param methods those that can be asked for; the first is the default
   * @param names of the samples in the story
   */
  record Outline(
      String word,
      String title,
      DataShape shape,
      List<PMethod> methods,
      String story,
      List<String> names) {}

  Outline outline();

  /** The size of each sample, unless the teacher sets it. */
  int usualSize(int sample, Random dice);

  /**
   * Makes up whole numbers, with a few ties more often than not.
   *
   * @param signal about the z that they should give
   */
  List<Values> invent(Random dice, List<Integer> sizes, double signal, double nullValue);

  /** Asks the questions, with their answers and mistakes, and shows the working. */
  void solve(Solution solution);

  static Optional<Exercise> named(String word) {
    return ALL.stream().filter(exercise -> exercise.outline().word().equals(word)).findAny();
  }
}
