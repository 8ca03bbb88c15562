package org.midrank.calc.form;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.midrank.analysis.Analysis;
import org.midrank.analysis.Design;
import org.midrank.analysis.Option;
import org.midrank.analysis.TestKind;
import org.midrank.cells.Cell;
import org.midrank.tables.Source;

/** Turns a form whose data could be read into an analysis. */
record FormRequest(Form form, Samples samples, TypedNumbers numbers) {
  /** Throws a {@link FormProblem} for a field that is wrong. */
  Analysis analysis() {
    Design design = design();
    Map<Option, Cell> options = new EnumMap<>(Option.class);
    for (FormField field : FormField.values()) {
      boolean omitted = field == FormField.SIGMA && form.value(field).isBlank();
      if (field.option().isPresent() && form.applies(field) && !omitted) {
        options.put(
            field.option().get(),
            field.kind() == FormField.Kind.LIST
                ? Cell.of(form.value(field))
                : Cell.of(number(field)));
      }
    }
    return new Analysis("", form.test(), design, options, samples.notes());
  }

  private Design design() {
    List<Source> sources = samples.sources();
    return switch (form.layout()) {
      case ONE_SAMPLE ->
          form.test() == TestKind.BINOMIAL
              ? new Design.Successes(
                  sources.get(0), category(FormField.SUCCESS), number(FormField.NULL_PROPORTION))
              : new Design.OneSample(sources.get(0), nullValue());
      case PAIRED -> new Design.Paired(sources.get(0), sources.get(1));
      case INDEPENDENT -> new Design.TwoSamples(sources.get(0), sources.get(1));
      case LABELLED -> labelled(sources.get(0), sources.get(1));
      case SEVERAL, REPEATED -> new Design.Columns(sources);
      case COUNTS ->
          new Design.Counts(
              number(FormField.SUCCESSES),
              number(FormField.TRIALS),
              number(FormField.NULL_PROPORTION));
    };
  }

  private Design labelled(Source values, Source labels) {
    TestKind test = form.test();
    if (test != TestKind.RANKSUM && test != TestKind.KRUSKAL) {
      return new Design.OneGroup(values, labels, category(FormField.GROUP), nullValue());
    }
    if (samples.categories().size() < 2) {
      throw new FormProblem(
          FormField.SECOND,
          "every value has the same label in "
              + labels.range()
              + ", but this test compares groups");
    }
    return test == TestKind.KRUSKAL
        ? new Design.AllGroups(values, labels)
        : new Design.TwoGroups(
            values, labels, category(FormField.GROUP), category(FormField.OTHER_GROUP));
  }

  private Cell category(FormField field) {
    return form.category(field).orElseThrow();
  }

  private double nullValue() {
    return form.applies(FormField.NULL_VALUE) ? number(FormField.NULL_VALUE) : 0;
  }

  private double number(FormField field) {
    return numbers.read(field, form.value(field));
  }
}
