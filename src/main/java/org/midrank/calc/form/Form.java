package org.midrank.calc.form;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.midrank.analysis.Analysis;
import org.midrank.analysis.Field;
import org.midrank.analysis.FieldException;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Pending;
import org.midrank.analysis.Planner;
import org.midrank.analysis.Request;
import org.midrank.analysis.Result;
import org.midrank.analysis.TestSpec;
import org.midrank.analysis.WrongCallException;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;

/** The state of the dialog: what is entered, which fields apply to it, and what they offer. */
public final class Form {
  private static final String QUESTION =
      "Is each row one subject, or one matched set? Or are the columns separate groups? The result depends on it, and the cells do not tell, so choose above";

  private final OpenDocument book;
  private final EnteredRanges ranges;
  private final TypedNumbers numbers;
  private final Map<FormField, String> entered = new EnumMap<>(FormField.class);

  /** While the user has yet to choose, the fields are those of either answer. */
  private Arrangement arrangement = Arrangement.ONE_SAMPLE;

  private boolean undecided;

  /** What to say of the proposal, for as long as it stands. */
  private List<String> remarks = List.of();

  private Preview samples = Preview.NONE;
  private Optional<FormProblem> unreadable = Optional.empty();

  /** Starts from the selected cells, or from the table around a single one. */
  public Form(OpenDocument book, List<TypedRange> selection) {
    this.book = book;
    ranges = new EnteredRanges(book);
    numbers = new TypedNumbers(book.hasDecimalComma());
    entered.put(FormField.NULL_VALUE, "0");
    entered.put(FormField.NULL_PROPORTION, numbers.local("0.5"));
    entered.put(FormField.QUANTILE, numbers.local("0.75"));
    entered.put(FormField.CONFIDENCE, "95");
    adopt(Proposal.of(book, selection));
  }

  private void adopt(Proposal proposal) {
    ranges.propose(proposal);
    undecided = proposal.arrangement().isEmpty();
    arrangement =
        proposal
            .arrangement()
            .orElse(proposal.values().size() == 2 ? Arrangement.PAIRED : Arrangement.REPEATED);
    remarks = proposal.remarks();
    if (proposal.answers()) {
      entered.put(FormField.TEST, TestSpec.BINOMIAL.word());
    }
    read();
  }

  /** Empty while the user has yet to say whether the columns are paired. */
  public Optional<Arrangement> arrangement() {
    return undecided ? Optional.empty() : Optional.of(arrangement);
  }

  /** The arrangement whose fields show. */
  public Arrangement layout() {
    return arrangement;
  }

  public void choose(Arrangement chosen) {
    if (chosen != arrangement && !undecided) {
      remarks = List.of();
    }
    arrangement = chosen;
    undecided = false;
    read();
  }

  /** Takes the text of a field, or the key of an item. */
  public void set(FormField field, String value) {
    if (field.kind() == FormField.Kind.RANGE) {
      ranges.set(arrangement, field, value);
      remarks = List.of();
    } else {
      entered.put(field, value);
    }
    if (field.kind() == FormField.Kind.RANGE || field == FormField.TEST) {
      read();
    }
  }

  /** Takes ranges that were picked with the mouse. An empty form starts afresh from them. */
  public void pick(FormField field, String reference) {
    List<TypedRange> places =
        InputException.attempt(
            () ->
                TypedRange.split(reference).stream()
                    .map(text -> TypedRange.read(text, book))
                    .toList(),
            cause -> List.of());
    if (places.isEmpty()) {
      set(field, reference);
      return;
    }
    if (ranges.isEmpty() && arrangement == Arrangement.ONE_SAMPLE) {
      adopt(Proposal.of(book, places));
      if (!ranges.isEmpty()) {
        return;
      }
    }
    set(field, places.stream().map(place -> place.text(book)).collect(Collectors.joining("; ")));
  }

  private void read() {
    try {
      samples =
          arrangement == Arrangement.COUNTS
              ? Preview.NONE
              : Preview.of(plan(firstLook()), arrangement == Arrangement.LABELLED);
      unreadable = Optional.empty();
    } catch (FormProblem problem) {
      samples = Preview.NONE;
      unreadable = Optional.of(problem);
    }
  }

  private Map<Field, List<String>> firstLook() {
    FormRequest request = new FormRequest(this, numbers);
    if (test().shape().countsOutcomes()) {
      Map<Field, List<String>> fields = request.data(test().word());
      fields.put(Field.SUCCESS, List.of(FormProblem.blaming(FormField.FIRST, ranges::anyAnswer)));
      return fields;
    }
    return request.data(
        (arrangement == Arrangement.LABELLED ? TestSpec.DESCRIBE : arrangement.tests().get(0))
            .word());
  }

  List<String> references(FormField field) {
    List<String> references =
        FormProblem.blaming(field, () -> ranges.references(arrangement, field));
    if (references.isEmpty()) {
      throw new FormProblem(
          field,
          "type the range of the "
              + field.noun(arrangement)
              + ", or pick it with the button beside the field");
    }
    return references;
  }

  private List<Analysis> plan(Map<Field, List<String>> fields) {
    FormField first = arrangement == Arrangement.COUNTS ? FormField.SUCCESSES : FormField.FIRST;
    try {
      return Planner.plan(book.data(), Request.of(fields, Field::word)).stream()
          .map(Pending::analysis)
          .toList();
    } catch (FieldException e) {
      throw new FormProblem(
          e.field() == Field.DATA || !arrangement.takesSecondRange() ? first : FormField.SECOND,
          e.reason());
    } catch (WrongCallException e) {
      throw new FormProblem(first, e.reason());
    }
  }

  /** The fields that apply, from the top down. */
  public List<Entry> entries() {
    return Arrays.stream(FormField.values())
        .filter(this::applies)
        .map(field -> new Entry(field, label(field), value(field), items(field), hint(field)))
        .toList();
  }

  /** What is wrong with the ranges that are entered, if any are. */
  public Optional<FormProblem> dataProblem() {
    return unreadable.filter(
        problem -> problem.field().filter(f -> !value(f).isBlank()).isPresent());
  }

  /** What the user should know or do next; often empty text. */
  public String advice() {
    if (undecided) {
      return QUESTION + ".";
    }
    if (unreadable.isPresent()) {
      return dataProblem().isPresent() ? "" : unreadable.get().sentence();
    }
    return Stream.concat(samples.notes().stream(), remarks.stream())
        .collect(Collectors.joining(" "));
  }

  /**
   * Runs the analysis.
   *
   * @throws FormProblem unless it has a result
   */
  public Result run() {
    if (unreadable.isPresent()) {
      throw unreadable.get();
    }
    if (undecided) {
      throw new FormProblem(null, QUESTION);
    }
    Result result = Result.of(plan(new FormRequest(this, numbers).all()).get(0));
    if (result.outcome().failed()) {
      FormField first = arrangement == Arrangement.COUNTS ? FormField.SUCCESSES : FormField.FIRST;
      throw new FormProblem(first, result.outcome().reason());
    }
    return result;
  }

  TestSpec test() {
    boolean many = arrangement == Arrangement.LABELLED && samples.categories().size() > 2;
    return TestSpec.find(entered.getOrDefault(FormField.TEST, "none"))
        .filter(arrangement.tests()::contains)
        .orElse(many ? TestSpec.KRUSKAL : arrangement.tests().get(0));
  }

  boolean applies(FormField field) {
    TestSpec test = test();
    boolean labelled = arrangement == Arrangement.LABELLED;
    if (undecided && field.section() != FormField.Section.DATA) {
      return false;
    }
    return switch (field) {
      case FIRST -> arrangement != Arrangement.COUNTS;
      case SECOND -> arrangement.takesSecondRange();
      case SUCCESSES, TRIALS -> arrangement == Arrangement.COUNTS;
      case TEST -> true;
      case GROUP -> labelled && test != TestSpec.KRUSKAL;
      case OTHER_GROUP -> labelled && test == TestSpec.RANKSUM;
      case SUCCESS -> test == TestSpec.BINOMIAL && arrangement != Arrangement.COUNTS;
      case NULL_PROPORTION -> test == TestSpec.BINOMIAL;
      case NULL_VALUE -> arrangement != Arrangement.PAIRED && figure(test).isPresent();
      default -> test.takes(field.option().orElseThrow());
    };
  }

  /** What a test of one sample compares with the null value. */
  private Optional<String> figure(TestSpec test) {
    return test.figure()
        .filter(noun -> !test.shape().countsOutcomes())
        .map(
            noun ->
                test.takes(Field.QUANTILE)
                    ? Naming.cut(value(FormField.QUANTILE), 8) + " " + noun
                    : noun);
  }

  private String label(FormField field) {
    return field == FormField.GROUP && test() != TestSpec.RANKSUM
        ? "~For group:"
        : field.label(arrangement);
  }

  /** A list whose choice no longer applies falls back on its default. */
  String value(FormField field) {
    if (field.kind() == FormField.Kind.RANGE) {
      return ranges.text(arrangement, field);
    }
    if (field == FormField.TEST) {
      return test().word();
    }
    String value = entered.getOrDefault(field, "");
    List<Item> items = items(field);
    if (field.kind() == FormField.Kind.NUMBER
        || items.stream().anyMatch(i -> i.key().equals(value))) {
      return value;
    }
    return Optional.of(items)
        .filter(answers -> field == FormField.SUCCESS)
        .flatMap(Choices::likelySuccess)
        .or(() -> items.stream().findFirst())
        .map(Item::key)
        .orElse("");
  }

  /** The group or the answer that is chosen in a list. */
  Optional<Cell> category(FormField field) {
    String key = value(field);
    return samples.categories().stream().filter(cell -> Labels.key(cell).equals(key)).findFirst();
  }

  private List<Item> items(FormField field) {
    return switch (field) {
      case TEST -> Choices.tests(arrangement);
      case GROUP, SUCCESS -> Choices.categories(samples.categories());
      case OTHER_GROUP -> {
        String first = value(FormField.GROUP);
        yield items(FormField.GROUP).stream().filter(item -> !item.key().equals(first)).toList();
      }
      case ALTERNATIVE -> alternatives();
      case METHOD, ZEROS, INTERVAL, ADJUST -> Choices.words(test(), field.option().orElseThrow());
      default -> List.of();
    };
  }

  private List<Item> alternatives() {
    TestSpec test = test();
    if (test == TestSpec.BINOMIAL) {
      String name =
          category(FormField.SUCCESS).map(Labels::text).map(Words::quote).orElse("successes");
      return Choices.against("proportion", name, typed(FormField.NULL_PROPORTION));
    }
    if (arrangement == Arrangement.PAIRED && test == TestSpec.QUANTILE) {
      return Choices.against(figure(test).orElseThrow(), name(0) + " − " + name(1), "0");
    }
    if (arrangement == Arrangement.PAIRED || test == TestSpec.RANKSUM) {
      return Choices.comparing(name(0), name(1));
    }
    return Choices.against(figure(test).orElse(""), name(0), typed(FormField.NULL_VALUE));
  }

  private String typed(FormField field) {
    return value(field).isBlank() ? "…" : Naming.cut(value(field), 12);
  }

  /** What the first or the second sample is called. */
  private String name(int index) {
    if (samples.sources().isEmpty()) {
      return arrangement == Arrangement.ONE_SAMPLE ? "the data" : "Sample " + (index + 1);
    }
    if (arrangement != Arrangement.LABELLED) {
      return samples.sources().get(index).name();
    }
    String label =
        category(index == 0 ? FormField.GROUP : FormField.OTHER_GROUP)
            .map(Labels::text)
            .orElse("…");
    return label.chars().anyMatch(Character::isLetter) ? label : "Group " + label;
  }

  private String hint(FormField field) {
    return switch (field) {
      case FIRST, SECOND -> samples.summary(arrangement, field);
      case NULL_VALUE -> "the " + figure(test()).orElse("") + " if the null hypothesis holds";
      case NULL_PROPORTION -> "the chance of success if the null hypothesis holds";
      case QUANTILE -> numbers.local("0.75") + " is the upper quartile";
      case CONFIDENCE -> "%";
      case SIGMA -> "for a z-test; leave it empty for a t-test";
      default -> "";
    };
  }
}
