package org.midrank.calc.form;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.midrank.analysis.Field;
import org.midrank.analysis.FieldException;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Planner;
import org.midrank.analysis.Request;
import org.midrank.analysis.Result;
import org.midrank.analysis.TestSpec;
import org.midrank.cells.Words;

/** The state of the dialog: what is entered, and what the planner makes of it. */
public final class Form {
  static final String QUESTION =
      "The table fits more than one design, and the result depends on it. Say which is yours, or choose a layout.";

  private final OpenDocument book;
  private final TypedNumbers numbers;
  private final ChosenColumns columns;
  private final Map<FormField, String> entered = new HashMap<>();
  private Arrangement arrangement = Arrangement.ONE_SAMPLE;
  private Optional<Proposal> proposal = Optional.empty();

  /** The designs that were proposed, until the user picks columns. */
  private List<Setup> fitting = List.of();

  /** The designs that the user has yet to choose from. */
  private List<Setup> open = List.of();

  /** What was assumed, for as long as the proposal stands. */
  private String assumption = "";

  private Offer offer;
  private Preview preview = Preview.NONE;
  private Map<Field, List<String>> previewed = Map.of();
  private Optional<FormProblem> problem = Optional.empty();

  private Form(OpenDocument book) {
    this.book = book;
    numbers = new TypedNumbers(book.hasDecimalComma());
    columns = new ChosenColumns(book);
    offer = new Offer(arrangement, columns, entered, numbers);
  }

  /** Starts from the selected cells, or from the table around a single one. */
  public static Form of(OpenDocument book, List<TypedRange> selection) {
    Form form = new Form(book);
    form.columns.offerTables(book.home());
    SelectedColumns.of(book, selection).ifPresent(form::propose);
    form.update();
    return form;
  }

  /** Starts from the request that a result sheet was made with. */
  public static Form reopened(OpenDocument book, Map<Field, List<String>> fields) {
    Form form = new Form(book);
    SavedRequest saved = new SavedRequest(book, fields);
    form.arrangement = saved.restore(form.columns, form.entered, form.numbers);
    form.update();
    return form;
  }

  private void propose(SelectedColumns selected) {
    Proposal found = new Proposal(book, selected);
    proposal = Optional.of(found);
    entered.keySet().removeIf(field -> field.section().isOfData() || field.equals(FormField.TEST));
    fitting = found.setups();
    adopt(fitting.get(0));
    open = fitting.size() > 1 ? fitting : List.of();
  }

  private void adopt(Setup setup) {
    arrangement = setup.arrangement();
    columns.use(setup.list().orElse(proposal.orElseThrow().list()), setup.columns());
    assumption = setup.meaning().isEmpty() ? "" : "Assumed: " + setup.meaning() + ".";
  }

  /** The answers to the {@link #QUESTION}; none once the design is settled. */
  public List<String> answers() {
    return open.stream().map(Setup::meaning).map(Words::capitalised).toList();
  }

  public void answer(int index) {
    adopt(open.get(index));
    open = List.of();
    assumption = "";
    update();
  }

  /** Takes the text of a field, or the keys of its chosen items. */
  public void set(FormField field, List<String> values) {
    String text = String.join("; ", values);
    if (field.equals(FormField.TABLE)) {
      columns
          .table(text)
          .ifPresentOrElse(table -> propose(SelectedColumns.all(table, -1)), this::useRanges);
    } else if (field.equals(FormField.LAYOUT)) {
      Arrangement chosen = Arrangement.valueOf(text);
      if (chosen != arrangement) {
        fitting.stream()
            .filter(setup -> setup.arrangement() == chosen)
            .findFirst()
            .ifPresentOrElse(this::adopt, () -> columns.rearrange(arrangement, chosen, proposal));
        entered
            .keySet()
            .removeIf(other -> other.equals(FormField.TEST) || other.fills(Field.LEVELS));
      }
      arrangement = chosen;
      open = List.of();
      assumption = "";
    } else if (field.takesColumns()) {
      fitting = List.of();
      columns.set(field, columns.list().isPresent() ? values : TypedRange.split(text));
      if (arrangement.has(field)) {
        columns.reserve(field);
      }
      if (field.fills(Field.GROUP) || arrangement.listsSamples()) {
        entered.keySet().removeIf(other -> other.fills(Field.LEVELS));
      }
      assumption = "";
    } else {
      entered.put(field, text);
    }
    update();
  }

  private void useRanges() {
    columns.useRanges();
    fitting = List.of();
    // An answer would bring the table's columns back, so the list of layouts takes its place.
    if (!open.isEmpty()) {
      assumption = "Check the layout: the table fits more than one.";
    }
    open = List.of();
  }

  /** Takes ranges that were picked with the mouse. An empty form starts afresh from them. */
  public void pick(FormField field, String reference) {
    List<TypedRange> places =
        TypedRange.split(reference).stream()
            .flatMap(text -> TypedRange.find(text, book).stream())
            .toList();
    Optional<SelectedColumns> fresh =
        columns.isEmpty() && arrangement == Arrangement.ONE_SAMPLE && !places.isEmpty()
            ? SelectedColumns.of(book, places)
            : Optional.empty();
    if (fresh.isPresent()) {
      propose(fresh.get());
      update();
    } else {
      set(
          field,
          places.isEmpty()
              ? List.of(reference)
              : places.stream().map(place -> place.text(book)).toList());
    }
  }

  private void update() {
    offer = new Offer(arrangement, columns, entered, numbers);
    FormRequest filler = new FormRequest(offer, columns, numbers);
    try {
      if (!open.isEmpty()) {
        throw FormProblem.prompt(FormField.LAYOUT, QUESTION);
      }
      look(filler.request());
      problem = Optional.empty();
    } catch (FormProblem e) {
      problem = Optional.of(e);
    } catch (FieldException e) {
      problem = Optional.of(FormProblem.fault(filler.fieldFor(e.field()), e.reason()));
    }
    if (problem.isPresent()
        && problem.get().field().filter(f -> f.kind() == FormField.Kind.NUMBER).isEmpty()) {
      preview = Preview.NONE;
      previewed = Map.of();
    }
  }

  /** The options of a test do not change its samples, which are slow to read. */
  private void look(Request request) {
    Map<Field, List<String>> data = new EnumMap<>(request.fields());
    data.keySet().removeIf(field -> field.isOption() && field != Field.CONTROL);
    if (!data.equals(previewed)) {
      preview = Preview.of(request, Planner.plan(book.data(), request), numbers);
      previewed = data;
    }
  }

  /** The fields that apply, from the top down. */
  public List<Entry> entries() {
    return offer.fields().stream()
        .filter(field -> open.isEmpty() || field.target().isEmpty())
        .map(this::entry)
        .toList();
  }

  private Entry entry(FormField field) {
    boolean asked = field.equals(FormField.LAYOUT) && !open.isEmpty();
    return new Entry(
        field,
        offer.label(field),
        field.takesColumns() ? columns.get(field) : asked ? List.of() : List.of(offer.value(field)),
        field.equals(FormField.ALTERNATIVE) ? alternatives() : offer.items(field),
        field.takesColumns() && columns.list().isEmpty(),
        hint(field));
  }

  private List<Item> alternatives() {
    TestSpec test = offer.test();
    List<String> names = preview.names();
    boolean known = !names.isEmpty();
    if (offer.isOfOneSample()) {
      boolean counted = test.shape().countsOutcomes();
      return Choices.against(
          figure(),
          counted ? "successes" : known ? names.get(0) : "the data",
          Naming.cut(offer.value(counted ? FormField.NULL_PROPORTION : FormField.NULL_VALUE), 12));
    }
    String first = known ? names.get(0) : "the first";
    String last =
        known ? names.get(names.size() - 1) : test.shape().isSeveral() ? "the last" : "the second";
    List<Item> items =
        test.takes(Field.QUANTILE)
            ? Choices.against(figure(), first + " − " + last, "0")
            : Choices.comparing(test.shape(), first, last);
    return items.stream()
        .map(item -> new Item(item.key(), known ? item.text() : Words.capitalised(item.text())))
        .toList();
  }

  /** What a test of one sample compares with the null value. */
  private String figure() {
    TestSpec test = offer.test();
    return (test.takes(Field.QUANTILE) ? Naming.cut(offer.value(FormField.QUANTILE), 8) + " " : "")
        + test.figure().orElse("");
  }

  private String hint(FormField field) {
    if (field.takesColumns()) {
      return field.kind() == FormField.Kind.COLUMNS ? "Ctrl+click for several" : "";
    }
    return switch (field.target().orElse(Field.NAME)) {
      case VERSUS -> "the " + figure() + " to test against";
      case QUANTILE -> numbers.local("0.75") + " is the upper quartile";
      case CONFIDENCE -> "%";
      case SIGMA -> "for a z-test; else a t-test";
      case LEVELS -> "Which, and in which order, such as B; A. Leave it empty for all";
      case SCALE -> "From lowest to highest, such as Poor; Fair; Good";
      case WHERE -> "Such as Site=North; Age>=30";
      case MISSING -> "Such as 99; refused";
      default -> "";
    };
  }

  /** Whether a field that is usually folded away stands at something else than its default. */
  public boolean usesMoreOptions() {
    Offer usual =
        new Offer(arrangement, columns, Map.of(FormField.TEST, offer.test().word()), numbers);
    return offer.fields().stream()
        .anyMatch(
            field -> field.section().isFolded() && !offer.value(field).equals(usual.value(field)));
  }

  public Preview preview() {
    return preview;
  }

  /** What stands in the way of a result, as far as can be told without running the test. */
  public Optional<FormProblem> problem() {
    return problem;
  }

  /** The planner's warnings, what was assumed, and what was left out; often empty text. */
  public String advice() {
    return Stream.of(preview.warnings(), List.of(assumption), preview.notes())
        .flatMap(List::stream)
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /**
   * Runs the analyses.
   *
   * @throws FormProblem unless one of them has a result
   */
  public List<Result> run() {
    if (problem.isPresent()) {
      throw problem.get();
    }
    FormRequest filler = new FormRequest(offer, columns, numbers);
    List<Result> results = Planner.run(book.data(), filler.request()).toList();
    if (results.stream().allMatch(result -> result.outcome().failed())) {
      throw FormProblem.fault(filler.fieldFor(Field.DATA), results.get(0).outcome().reason());
    }
    return results;
  }
}
