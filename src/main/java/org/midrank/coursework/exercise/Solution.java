package org.midrank.coursework.exercise;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.midrank.cells.Words;
import org.midrank.stats.Values;

/** Every question that a test has, on one student's data. An {@link Exercise} fills it in. */
public final class Solution {
  /** Two pairs and a triple are still few enough to rank by hand. */
  private static final int FEW_TIED = 5;

  private final List<Values> data;
  private final TestTerms terms;
  private final Map<Question, Expected> questions = new EnumMap<>(Question.class);
  private final List<Consumer<WorkShown>> working = new ArrayList<>();
  private String claim = "";
  private boolean handy = true;

  private Solution(List<Values> data, TestTerms terms) {
    this.data = data;
    this.terms = terms;
  }

  public static Solution of(Exercise exercise, List<Values> data, TestTerms terms) {
    Solution solution = new Solution(data, terms);
    exercise.solve(solution);
    return solution;
  }

  public List<Values> data() {
    return data;
  }

  public TestTerms terms() {
    return terms;
  }

  /** Those that the test has on these terms, in the order in which they are worked out. */
  public List<Question> questions() {
    return List.copyOf(questions.keySet());
  }

  public Expected to(Question question) {
    return Objects.requireNonNull(questions.get(question), question.word());
  }

  /** What is to be tested, in a sentence. */
  public String task() {
    return "Test at the level α = " + Words.exact(terms.alpha()) + " whether " + claim + ".";
  }

  /** Whether the data have the ties and zeros that make a good exercise: some, and not many. */
  public boolean isHandy() {
    return handy;
  }

  /** The p, or its approximation where an exact one is asked for: always quick to get. */
  public double roughP() {
    Expected p = to(Question.P);
    return p.slips().stream()
        .filter(slip -> slip.mistake() == Mistake.APPROXIMATION)
        .map(Expected.Slip::value)
        .findFirst()
        .orElse(p::truth)
        .getAsDouble();
  }

  public WorkShown working() {
    WorkShown shown = new WorkShown();
    working.forEach(part -> part.accept(shown));
    return shown;
  }

  /** Sets the alternative hypothesis, as a clause. */
  void claim(String clause) {
    claim = clause;
  }

  void wantFewTies(int tied, int among) {
    want(tied > 0 && tied <= Math.max(FEW_TIED, among / 3));
  }

  void want(boolean ofTheData) {
    handy &= ofTheData;
  }

  Expected ask(Question question, String wording, Precision precision, DoubleSupplier truth) {
    questions.put(question, new Expected(wording, precision, List.of(), truth));
    return to(question);
  }

  Expected choose(Question question, String wording, List<String> options, DoubleSupplier truth) {
    questions.put(question, new Expected(wording, Precision.EXACT, options, truth));
    return to(question);
  }

  void show(Consumer<WorkShown> part) {
    working.add(part);
  }
}
