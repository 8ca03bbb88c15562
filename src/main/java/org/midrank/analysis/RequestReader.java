package org.midrank.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.NumberText;
import org.midrank.cells.Scale;
import org.midrank.cells.Words;

/** Checks a request for all that can be wrong before a workbook is opened. */
final class RequestReader {
  private static final Set<Field> NUMERIC =
      EnumSet.of(Field.CONFIDENCE, Field.QUANTILE, Field.SIGMA);

  private final Map<Field, List<String>> fields = new EnumMap<>(Field.class);
  private final Function<Field, String> naming;
  private final boolean inPlan;
  private final List<String> notes;

  /** As a plan's columns are often filled down, an option that does not apply is only noted. */
  RequestReader(
      Map<Field, List<String>> given,
      Function<Field, String> naming,
      boolean inPlan,
      List<String> notes) {
    given.forEach(
        (field, texts) -> fields.put(field, texts.stream().map(NumberText::trim).toList()));
    fields.values().removeIf(List::isEmpty);
    fields.computeIfPresent(
        Field.COUNT, (field, texts) -> texts.stream().flatMap(RequestReader::listed).toList());
    this.naming = naming;
    this.inPlan = inPlan;
    this.notes = new ArrayList<>(notes);
  }

  /** Brackets keep a heading with a semicolon whole. */
  private static Stream<String> listed(String text) {
    return text.startsWith("[")
        ? Stream.of(text)
        : Stream.of(text.split(";", -1)).map(NumberText::trim);
  }

  Request read() throws WrongCallException {
    for (Map.Entry<Field, List<String>> given : fields.entrySet()) {
      if (given.getValue().contains("")) {
        throw wrong(
            given.getKey() == Field.DATA
                ? "%s is empty; name a column"
                : "%s is empty; give it a value, or leave it out",
            given.getKey());
      }
    }
    TestSpec test = test();
    Request request = new Request(test, fields, options(test), notes, Map.of(), inPlan, naming);
    for (Field field : fields.keySet()) {
      if (!field.isOption() && !test.takes(field)) {
        throw notFor(field, test);
      }
    }
    requireLayout(request);
    requireDesign(request);
    tryOptions(request);
    return request;
  }

  private boolean has(Field field) {
    return fields.containsKey(field);
  }

  private String text(Field field) {
    return fields.getOrDefault(field, List.of("")).get(0);
  }

  private TestSpec test() throws WrongCallException {
    if (!has(Field.TEST)) {
      if (inPlan) {
        throw new WrongCallException("the row names no test; enter one of " + TestSpec.allWords());
      }
      return TestSpec.DESCRIBE;
    }
    String name = text(Field.TEST);
    if (TestSpec.key(name).equals("z") && !has(Field.SIGMA)) {
      throw wrong(
          "a z-test needs %s, the known standard deviation; without one, use t", Field.SIGMA);
    }
    // Two tests bear Wilcoxon's name; with groups and no null value it is the rank sum, as in R.
    if (TestSpec.key(name).equals("wilcoxon")
        && (has(Field.GROUP) || hasCountedSamples())
        && !has(Field.VERSUS)
        && !has(Field.SUBJECT)) {
      return TestSpec.RANKSUM;
    }
    return TestSpec.find(name)
        .orElseThrow(
            () ->
                new WrongCallException(
                    "there is no test " + Words.quote(name) + "; use " + TestSpec.allWords()));
  }

  private Map<Field, Cell> options(TestSpec test) throws WrongCallException {
    Map<Field, Cell> options = new EnumMap<>(Field.class);
    for (Field field : fields.keySet().stream().filter(Field::isOption).toList()) {
      // The flag is the summary's too, and so fits any test.
      if (test.takes(field) || (!inPlan && field == Field.ADJUST)) {
        options.put(field, NUMERIC.contains(field) ? positive(field) : Cell.of(text(field)));
      } else if (inPlan) {
        notes.add(
            "The plan's "
                + naming.apply(field)
                + " does not apply to this test, and was not used.");
      } else {
        throw notFor(field, test);
      }
    }
    return options;
  }

  /** In a cell 0 stands for the default, which nobody means by typing it. */
  private Cell positive(Field field) throws WrongCallException {
    double number = number(field);
    if (number <= 0) {
      throw wrong("%s must be above 0", field);
    }
    return Cell.of(number);
  }

  private double number(Field field) throws WrongCallException {
    return Request.numberIn(text(field))
        .orElseThrow(
            () ->
                new WrongCallException(
                    field,
                    naming.apply(field)
                        + " is "
                        + Words.quote(text(field))
                        + ", but must be a number, such as 0.9 or 12"));
  }

  private boolean hasCountedSamples() {
    return fields.getOrDefault(Field.COUNT, List.of()).size() > 1;
  }

  private void requireLayout(Request request) throws WrongCallException {
    if (has(Field.SUBJECT) && !has(Field.GROUP)) {
      throw wrong("%s needs %s, the column that names the occasion", Field.SUBJECT, Field.GROUP);
    }
    if (has(Field.SUBJECT) && (has(Field.VERSUS) || has(Field.COUNT))) {
      throw wrong(
          "%s compares the occasions row by row; leave out %s",
          Field.SUBJECT, has(Field.VERSUS) ? Field.VERSUS : Field.COUNT);
    }
    if (hasCountedSamples()
        && (has(Field.GROUP)
            || request.versusIsColumn()
            || request.test().shape() == Shape.REPEATED)) {
      throw wrong(
          "%s is given several times, so each is an independent sample; give it once, or leave out the other samples",
          Field.COUNT);
    }
    boolean severalSamples =
        has(Field.GROUP)
            || has(Field.COUNT)
            || request.versusIsColumn()
            || request.test().shape().isSeveral();
    if (has(Field.LEVELS) && !severalSamples) {
      throw wrong("%s needs %s, the column of labels", Field.LEVELS, Field.GROUP);
    }
    if (has(Field.CONTROL)
        && !has(Field.SUBJECT)
        && !request.test().shape().isIndependent()
        && !request.test().shape().isSeveral()) {
      throw wrong("%s needs a test that compares groups, or %s", Field.CONTROL, Field.SUBJECT);
    }
    if (has(Field.ROWS) && !text(Field.ROWS).matches("(?i)all|visible")) {
      throw wrong("%s must be all or visible", Field.ROWS);
    }
    for (String condition : request.all(Field.WHERE)) {
      if (Condition.parse(condition).isEmpty()) {
        throw wrong(
            "%s must be a column, a sign and a value, such as Site=North or Age>=30", Field.WHERE);
      }
    }
    try {
      request.all(Field.SCALE).forEach(Scale::parse);
    } catch (InputException e) {
      throw new WrongCallException(Field.SCALE, naming.apply(Field.SCALE) + ": " + e.reason());
    }
  }

  private void requireDesign(Request request) throws WrongCallException {
    TestSpec test = request.test();
    if (!has(Field.TEST) && has(Field.VERSUS)) {
      throw wrong(
          "%s needs %s, such as signrank for pairs or ranksum for two groups",
          Field.VERSUS, Field.TEST);
    }
    if (test.shape() == Shape.REPEATED && has(Field.GROUP) && !has(Field.SUBJECT)) {
      throw wrong(
          "%s does not apply to "
              + test.word()
              + " without %s, the column that says whose each row is",
          Field.GROUP,
          Field.SUBJECT);
    }
    if (test.shape() == Shape.TRIALS) {
      requireTrials();
    } else if (!has(Field.DATA)
        && (!test.onlyDescribes() || has(Field.VERSUS) || has(Field.SUBJECT))) {
      throw wrong(test.word() + " needs %s: a heading, a range or a defined name", Field.DATA);
    }
    Shape shape = test.shape();
    long ways =
        Stream.of(has(Field.VERSUS), has(Field.GROUP), hasCountedSamples())
            .filter(way -> way)
            .count();
    if (shape.isIndependent() && !shape.isSeveral() && ways != 1) {
      throw wrong(
          test.word()
              + " needs either %s, the second sample, or %s, the labels that split %s; for a table of counts, give %4$s for each sample, with the answers as %3$s",
          Field.VERSUS,
          Field.GROUP,
          Field.DATA,
          Field.COUNT);
    }
    boolean matchedPair = shape == Shape.ASSOCIATION || shape == Shape.PAIRED_OUTCOMES;
    if (matchedPair && !has(Field.VERSUS) && !has(Field.SUBJECT)) {
      throw wrong(test.word() + " needs %s, the second column", Field.VERSUS);
    }
    if (shape.countsOutcomes() && shape != Shape.TRIALS && !has(Field.SUCCESS)) {
      throw wrong(test.word() + " needs %s, the outcome to count, such as yes", Field.SUCCESS);
    }
    if (test.takes(Field.QUANTILE) && !has(Field.QUANTILE)) {
      throw wrong(test.word() + " needs %s, such as 0.75 for the upper quartile", Field.QUANTILE);
    }
    if (NumberText.read(text(Field.VERSUS)).kind() == NumberText.Kind.AMBIGUOUS
        && request.number(Field.VERSUS).isEmpty()) {
      throw wrong("%s could be a decimal or thousands; write it as 1.234 or as 1234", Field.VERSUS);
    }
  }

  private void requireTrials() throws WrongCallException {
    boolean counted = has(Field.SUCCESSES) || has(Field.TRIALS);
    boolean counts = has(Field.SUCCESSES) && has(Field.TRIALS);
    boolean column =
        Stream.of(Field.DATA, Field.SUCCESS, Field.GROUP, Field.COUNT, Field.WHERE, Field.BY)
            .anyMatch(this::has);
    if (counted ? !counts || column : !has(Field.DATA) || !has(Field.SUCCESS)) {
      throw wrong(
          "binomial needs either %s with %s, or else %s with %s",
          Field.DATA, Field.SUCCESS, Field.SUCCESSES, Field.TRIALS);
    }
    if (has(Field.VERSUS) && (number(Field.VERSUS) < 0 || number(Field.VERSUS) > 1)) {
      throw wrong("for binomial, %s is the probability of a success, from 0 to 1", Field.VERSUS);
    }
    if (counts) {
      double successes = number(Field.SUCCESSES);
      double trials = number(Field.TRIALS);
      if (successes % 1 != 0
          || trials % 1 != 0
          || successes < 0
          || successes > trials
          || trials < 1) {
        throw wrong(
            "%s and %s must be whole numbers, with at least one trial and no more successes than trials, unlike "
                + Words.exact(successes)
                + " of "
                + Words.exact(trials),
            Field.SUCCESSES,
            Field.TRIALS);
      }
    }
  }

  /** Runs the test on harmless data, so that the functions alone say which options they take. */
  private void tryOptions(Request request) throws WrongCallException {
    Optional<Cell.Failure> failure =
        request.options().isEmpty() ? Optional.empty() : TestCall.trial(request).report().failure();
    if (failure.isPresent()) {
      String reason = failure.get().reason();
      throw request.options().keySet().stream()
          .filter(option -> reason.startsWith(option.parameter() + " "))
          .map(
              option ->
                  new WrongCallException(
                      option, naming.apply(option) + reason.substring(option.parameter().length())))
          .findFirst()
          .orElse(new WrongCallException(reason));
    }
  }

  private WrongCallException notFor(Field field, TestSpec test) {
    if (field == Field.SUBJECT && test.shape().isIndependent()) {
      return wrong(
          "%s does not apply to "
              + test.word()
              + ", which compares different subjects; for the same subjects use "
              + TestSpec.forSameSubjects(test).word(),
          field);
    }
    return has(Field.TEST)
        ? wrong("%s does not apply to " + test.word() + "; leave it out", field)
        : wrong("%s needs %s to say which test it is for", field, Field.TEST);
  }

  private WrongCallException wrong(String sentence, Field... named) {
    return new WrongCallException(
        named[0], String.format(Locale.ROOT, sentence, Arrays.stream(named).map(naming).toArray()));
  }
}
