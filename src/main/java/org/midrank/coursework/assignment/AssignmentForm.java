package org.midrank.coursework.assignment;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;
import org.midrank.coursework.exercise.Exercise;
import org.midrank.coursework.exercise.Exercise.DataShape;
import org.midrank.coursework.exercise.Numbers;
import org.midrank.coursework.exercise.Question;
import org.midrank.coursework.exercise.Solution;
import org.midrank.coursework.exercise.TestTerms;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.Options;
import org.midrank.stats.Alternative;
import org.midrank.stats.PMethod;

/**
 * A teacher's wishes as they were typed, each named after its flag; empty text asks for the
 * default. Every method throws {@link InputException} for a wish that cannot be met.
 */
public record AssignmentForm(
    Exercise exercise,
    String questions,
    String alternative,
    String confidence,
    String method,
    String size,
    String story,
    String names,
    String versus) {
  private static final int SMALLEST_SIZE = 3;
  private static final int LARGEST_SIZE = 200;

  public static Exercise exercise(String word) {
    return Exercise.named(word)
        .orElseThrow(
            () ->
                InputException.value(
                    "the test is "
                        + Words.quote(word)
                        + ", but must be "
                        + Words.list(
                            Exercise.ALL.stream().map(one -> one.outline().word()).toList(),
                            "or")));
  }

  public Assignment toAssignment(long seed, Optional<OwnData> own) {
    List<Integer> typedSizes = parts(size).stream().map(AssignmentForm::size).toList();
    int samples = own.map(data -> data.samples().size()).orElseGet(() -> samples(typedSizes));
    requireSamples(samples);
    boolean builtIn =
        own.isEmpty()
            && story.isBlank()
            && names.isBlank()
            && samples == exercise.outline().names().size();
    TestTerms terms =
        new TestTerms(
            side(),
            level(),
            pMethod(),
            own.map(OwnData::nullValue).orElseGet(this::nullValue),
            names(samples, builtIn, own));
    List<Integer> sizes = sizes(typedSizes, samples, own);
    List<String> pool =
        own.stream()
            .flatMap(data -> data.samples().stream())
            .flatMapToDouble(sample -> Arrays.stream(Numbers.of(sample)))
            .mapToObj(Words::exact)
            .toList();
    byte[] digest =
        Assignment.digest(
            exercise.outline().word(),
            seed,
            terms.alternative(),
            terms.confidence(),
            terms.method(),
            terms.nullValue(),
            samples,
            sizes,
            pool);
    return new Assignment(
        exercise,
        terms,
        points(available(exercise, terms)),
        sizes,
        seed,
        builtIn ? exercise.outline().story() : story.strip(),
        own.map(OwnData::file).orElse(""),
        HexFormat.of().formatHex(digest, 0, 4));
  }

  /** The questions that a test has on those terms, whatever the data. */
  public static List<Question> available(Exercise exercise, TestTerms terms) {
    List<Integer> sizes = Collections.nCopies(terms.names().size(), SMALLEST_SIZE);
    return Solution.of(exercise, exercise.invent(new Random(0), sizes, 0, terms.nullValue()), terms)
        .questions();
  }

  private DataShape shape() {
    return exercise.outline().shape();
  }

  private int samples(List<Integer> sizes) {
    if (!names.isBlank()) {
      return parts(names).size();
    }
    if (sizes.size() > 1 && !shape().inRows()) {
      return sizes.size();
    }
    return shape() == DataShape.DIFFERENCES && !versus.isBlank()
        ? 1
        : exercise.outline().names().size();
  }

  private void requireSamples(int samples) {
    int fewest = shape().fewestSamples();
    int most = shape().mostSamples();
    require(
        samples >= fewest && samples <= most,
        "%s takes %s here, not %s"
            .formatted(
                exercise.outline().word(),
                (fewest == most ? "" : fewest + " to ") + Words.count(most, "sample"),
                samples));
  }

  private List<String> names(int samples, boolean builtIn, Optional<OwnData> own) {
    if (!names.isBlank()) {
      require(
          parts(names).size() == samples && !parts(names).contains(""),
          "--names must give a name to each of the " + Words.count(samples, "sample"));
      return parts(names);
    }
    return builtIn
        ? exercise.outline().names()
        : own.map(OwnData::names)
            .orElseGet(
                () -> IntStream.rangeClosed(1, samples).mapToObj(i -> "Sample " + i).toList());
  }

  private List<Integer> sizes(List<Integer> typed, int samples, Optional<OwnData> own) {
    require(
        typed.size() <= 1 || (typed.size() == samples && !shape().inRows()),
        shape().inRows()
            ? "--size must be one number, that of the rows"
            : "--size must be one number, or one for each sample");
    List<Integer> sizes = typed.size() == 1 ? Collections.nCopies(samples, typed.get(0)) : typed;
    for (int i = 0; own.isPresent() && i < samples; i++) {
      int there = own.get().samples().get(i).size();
      int wanted = sizes.isEmpty() ? SMALLEST_SIZE : sizes.get(i);
      require(
          wanted <= there,
          "%s has only %s, and each student is to get %s"
              .formatted(
                  Words.quote(own.get().names().get(i)), Words.count(there, "value"), wanted));
    }
    return sizes;
  }

  private static int size(String typed) {
    int size = typed.matches("[0-9]{1,3}") ? Integer.parseInt(typed) : 0;
    require(
        size >= SMALLEST_SIZE && size <= LARGEST_SIZE,
        "--size has %s, but a size is a whole number from %s to %s"
            .formatted(Words.quote(typed), SMALLEST_SIZE, LARGEST_SIZE));
    return size;
  }

  private Alternative side() {
    Alternative side = Options.ALTERNATIVE.read(Cell.of(alternative));
    require(
        side == Alternative.TWO_SIDED || shape().mostSamples() <= 2,
        exercise.outline().word() + " has no sides, so leave out --alternative");
    return side;
  }

  private double level() {
    double given = confidence.isBlank() ? 0.95 : number(confidence, "--confidence");
    double level = given >= 50 ? BigDecimal.valueOf(given).movePointLeft(2).doubleValue() : given;
    require(
        level >= 0.5 && level <= 0.9999,
        "--confidence must be from 0.5 to 0.9999, such as 0.95, or that as a percentage");
    return level;
  }

  private PMethod pMethod() {
    // A key never holds a p that stands in for the exact one.
    String word = method.strip().equalsIgnoreCase(Choice.word(PMethod.AUTO)) ? "" : method;
    return Choice.of("method", "", exercise.outline().methods()).read(Cell.of(word));
  }

  private double nullValue() {
    if (versus.isBlank()) {
      return shape() == DataShape.OUTCOMES ? 0.5 : 0;
    }
    require(
        shape() == DataShape.OUTCOMES
            || (shape() == DataShape.DIFFERENCES && parts(names).size() < 2),
        "without --from, --versus is the null value of binomial, or of sign or signrank on one sample");
    double value = number(versus, "without --from, --versus");
    require(
        shape() != DataShape.OUTCOMES || (value > 0 && value < 1),
        "--versus must be a chance above 0 and below 1");
    return value;
  }

  private Map<Question, Double> points(List<Question> available) {
    Map<Question, Double> points = new LinkedHashMap<>();
    if (questions.isBlank()) {
      available.stream().filter(Question::isUsual).forEach(question -> points.put(question, 1.0));
    }
    for (String part : parts(questions)) {
      String[] halves = part.split(" *[:=] *", 2);
      Question question =
          Question.named(halves[0])
              .filter(available::contains)
              .orElseThrow(
                  () ->
                      InputException.value(
                          "there is no question %s here; choose from %s, with any points as in p:2.5"
                              .formatted(
                                  Words.quote(halves[0]),
                                  Words.list(
                                      available.stream().map(Question::word).toList(), "and"))));
      double worth =
          halves.length == 1 ? 1 : number(halves[1], "what " + question.word() + " is worth");
      require(worth >= 0, "the points for " + question.word() + " cannot be negative");
      require(
          points.put(question, worth) == null,
          "the question " + question.word() + " is listed twice");
    }
    return Collections.unmodifiableMap(points);
  }

  private static List<String> parts(String list) {
    return list.isBlank() ? List.of() : Stream.of(list.split(",", -1)).map(String::strip).toList();
  }

  private static double number(String typed, String what) {
    double number = NumberText.read(typed).value();
    require(!Double.isNaN(number), what + " must be a number, not " + Words.quote(typed));
    return number;
  }

  private static void require(boolean condition, String reason) {
    if (!condition) {
      throw InputException.value(reason);
    }
  }
}
