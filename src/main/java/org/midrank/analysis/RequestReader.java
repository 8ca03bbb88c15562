package org.midrank.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;
import org.midrank.tables.Source;

/** Checks flags, or a row of a plan, for all that can be wrong before a workbook is opened. */
public final class RequestReader {
  private static final Set<Option> NUMERIC =
      EnumSet.of(Option.CONFIDENCE, Option.QUANTILE, Option.SIGMA);

  private final List<String> data;
  private final Map<Field, String> fields = new EnumMap<>(Field.class);
  private final boolean flags;
  private final List<String> notes = new ArrayList<>();

  private RequestReader(List<String> data, Map<Field, String> given, boolean flags) {
    this.data = data.stream().map(NumberText::trim).toList();
    given.forEach((field, text) -> fields.put(field, NumberText.trim(text)));
    this.flags = flags;
  }

  public static Request ofFlags(List<String> data, Map<Field, String> fields)
      throws WrongCallException {
    return new RequestReader(data, fields, true).read();
  }

  /** As a plan's columns are often filled down, an option that does not apply is only noted. */
  static Request ofPlanRow(List<String> data, Map<Field, String> fields, List<String> notes)
      throws WrongCallException {
    RequestReader reader = new RequestReader(data, fields, false);
    reader.notes.addAll(notes);
    return reader.read();
  }

  private Request read() throws WrongCallException {
    if (data.contains("")) {
      throw wrong("%s is empty; name a column", Field.DATA);
    }
    for (Map.Entry<Field, String> given : fields.entrySet()) {
      if (given.getValue().isEmpty()) {
        throw wrong("%s is empty; give it a value, or leave it out", given.getKey());
      }
    }
    TestKind test = test();
    Request request = new Request(test, data, fields, options(test), notes);
    for (Field field :
        List.of(Field.VERSUS, Field.GROUP, Field.SUCCESS, Field.SUCCESSES, Field.TRIALS)) {
      if (request.has(field) && !applies(field, test)) {
        throw notFor(field, test);
      }
    }
    requireDesign(request);
    tryOptions(request);
    return request;
  }

  private TestKind test() throws WrongCallException {
    String name = fields.get(Field.TEST);
    if (name == null) {
      if (!flags) {
        throw new WrongCallException("the row names no test; enter one of " + tests());
      }
      return TestKind.DESCRIBE;
    }
    String key = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]|test$", "");
    if (key.equals("z") && !fields.containsKey(Field.SIGMA)) {
      throw wrong(
          "a z-test needs %s, the known standard deviation; without one, use t", Field.SIGMA);
    }
    // Two tests bear Wilcoxon's name; with groups and no null value it is the rank sum, as in R.
    if (key.equals("wilcoxon")
        && fields.containsKey(Field.GROUP)
        && !fields.containsKey(Field.VERSUS)) {
      return TestKind.RANKSUM;
    }
    return TestKind.find(name)
        .orElseThrow(
            () ->
                new WrongCallException(
                    "there is no test " + Words.quote(name) + "; use " + tests()));
  }

  private static String tests() {
    return Words.list(Arrays.stream(TestKind.values()).map(TestKind::word).toList(), "or");
  }

  private static boolean applies(Field field, TestKind test) {
    return switch (field) {
      case VERSUS -> test != TestKind.KRUSKAL && test != TestKind.FRIEDMAN;
      case GROUP -> test != TestKind.FRIEDMAN;
      default -> test == TestKind.BINOMIAL;
    };
  }

  private Map<Option, Cell> options(TestKind test) throws WrongCallException {
    Map<Option, Cell> options = new EnumMap<>(Option.class);
    for (Map.Entry<Field, String> given : fields.entrySet()) {
      Field field = given.getKey();
      Option option = field.option().orElse(null);
      if (option == null) {
        continue;
      }
      // The flag is the summary's, and so fits any test.
      if (test.options().contains(option) || (flags && option == Option.ADJUST)) {
        options.put(option, NUMERIC.contains(option) ? positive(field) : Cell.of(given.getValue()));
      } else if (flags) {
        throw notFor(field, test);
      } else {
        notes.add(
            "The plan's " + called(field) + " does not apply to this test, and was not used.");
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
    String text = fields.getOrDefault(field, "");
    return Request.numberIn(text)
        .orElseThrow(
            () ->
                new WrongCallException(
                    called(field)
                        + " is "
                        + Words.quote(text)
                        + ", but must be a number, such as 0.9 or 12"));
  }

  private void requireDesign(Request request) throws WrongCallException {
    TestKind test = request.test();
    boolean counted = request.has(Field.SUCCESSES) || request.has(Field.TRIALS);
    boolean anyColumns = test == TestKind.DESCRIBE || test == TestKind.SHAPIRO;
    if (!request.has(Field.TEST) && request.has(Field.VERSUS)) {
      throw wrong(
          "%s needs %s, such as signrank for pairs or ranksum for two groups",
          Field.VERSUS, Field.TEST);
    }
    if (test == TestKind.BINOMIAL) {
      requireTrials(request, counted);
    } else if (data.isEmpty() && (!anyColumns || request.has(Field.VERSUS))) {
      throw wrong(test.word() + " needs %s: a heading, a range or a defined name", Field.DATA);
    }
    if (test == TestKind.RANKSUM && request.has(Field.VERSUS) == request.has(Field.GROUP)) {
      throw wrong(
          "ranksum needs either %s, the second sample, or %s, the labels that split %s",
          Field.VERSUS, Field.GROUP, Field.DATA);
    }
    if (test == TestKind.QUANTILE && !request.has(Field.QUANTILE)) {
      throw wrong("quantile needs %s, such as 0.75 for the upper quartile", Field.QUANTILE);
    }
    if (NumberText.read(request.get(Field.VERSUS)).kind() == NumberText.Kind.AMBIGUOUS
        && request.number(Field.VERSUS).isEmpty()) {
      throw wrong("%s could be a decimal or thousands; write it as 1.234 or as 1234", Field.VERSUS);
    }
  }

  private void requireTrials(Request request, boolean counted) throws WrongCallException {
    boolean counts = request.has(Field.SUCCESSES) && request.has(Field.TRIALS);
    boolean column = !data.isEmpty() || request.has(Field.SUCCESS) || request.has(Field.GROUP);
    if (counted ? !counts || column : data.isEmpty() || !request.has(Field.SUCCESS)) {
      throw wrong(
          "binomial needs either %s with %s, or else %s with %s",
          Field.DATA, Field.SUCCESS, Field.SUCCESSES, Field.TRIALS);
    }
    if (request.has(Field.VERSUS) && (number(Field.VERSUS) < 0 || number(Field.VERSUS) > 1)) {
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
            "%s and %s must be whole numbers, with at least one trial and no more successes than trials",
            Field.SUCCESSES, Field.TRIALS);
      }
    }
  }

  /**
   * Runs the test on a harmless sample, so that the functions alone say which options they take.
   */
  private void tryOptions(Request request) throws WrongCallException {
    if (request.options().isEmpty()) {
      return;
    }
    Source x = sample(0, 1, 5, 3, 9);
    Source y = sample(1, 2, 4, 8, 7);
    Design design =
        switch (request.test()) {
          case RANKSUM -> new Design.TwoSamples(x, y);
          case KRUSKAL, FRIEDMAN -> new Design.Columns(List.of(x, y));
          case BINOMIAL -> new Design.Counts(3, 8, 0.5);
          default -> new Design.OneSample(x, 0);
        };
    Outcome outcome = new Analysis("", request.test(), design, request.options(), List.of()).run();
    if (outcome.failed()) {
      throw new WrongCallException(withOwnNames(outcome.reason()));
    }
  }

  private static Source sample(int column, double... values) {
    return new Source("", "", Area.sized(0, column, values.length, 1), Grid.column(values));
  }

  private String withOwnNames(String reason) {
    for (Field field : fields.keySet()) {
      String parameter = field == Field.QUANTILE ? "q " : field.word() + " ";
      if (reason.startsWith(parameter)) {
        return called(field) + " " + reason.substring(parameter.length());
      }
    }
    return reason;
  }

  private WrongCallException notFor(Field field, TestKind test) {
    return fields.containsKey(Field.TEST)
        ? wrong("%s does not apply to " + test.word() + "; leave it out", field)
        : wrong("%s needs %s to say which test it is for", field, Field.TEST);
  }

  private WrongCallException wrong(String sentence, Field... named) {
    return new WrongCallException(
        String.format(Locale.ROOT, sentence, Arrays.stream(named).map(this::called).toArray()));
  }

  private String called(Field field) {
    return flags ? "--" + field.word() : field.name().charAt(0) + field.word().substring(1);
  }
}
