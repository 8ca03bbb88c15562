package org.midrank.calc.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.midrank.analysis.Field;
import org.midrank.analysis.TestSpec;
import org.midrank.cells.Words;

/**
 * Something to enter in the dialog.
 *
 * @param target the part of the request that it fills
 * @param label with a tilde before the letter that Alt reaches it by
 */
public record FormField(Optional<Field> target, Kind kind, Section section, String label) {
  /** How it is entered. Columns are chosen from a list, or else typed as ranges. */
  public enum Kind {
    COLUMN,
    COLUMNS,
    LIST,
    NUMBER,
    /** Free text, with suggestions. */
    TEXT,
    /** A box, which is ticked for the first of its two items. */
    CHECK
  }

  /** Where it stands. */
  public enum Section {
    DATA,
    MORE_DATA,
    TEST,
    MORE_TEST;

    /** Whether it is out of the way until more options are asked for. */
    public boolean isFolded() {
      return this == MORE_DATA || this == MORE_TEST;
    }

    public boolean isOfData() {
      return this == DATA || this == MORE_DATA;
    }
  }

  private static final List<FormField> DECLARED = new ArrayList<>();

  static final FormField TABLE = declare(Optional.empty(), Kind.LIST, Section.DATA, "Ta~ble");
  static final FormField LAYOUT = declare(Optional.empty(), Kind.LIST, Section.DATA, "~Layout");
  static final FormField VALUES = data(Field.DATA, Kind.COLUMNS, "~Values");
  static final FormField FIRST_COLUMN = data(Field.DATA, Kind.COLUMNS, "~First column");
  static final FormField SECOND_COLUMN = data(Field.VERSUS, Kind.COLUMNS, "~Second column");
  static final FormField GROUP = data(Field.GROUP, Kind.COLUMN, "~Group");
  static final FormField OCCASION = data(Field.GROUP, Kind.COLUMN, "~Occasion");
  static final FormField SUBJECT = data(Field.SUBJECT, Kind.COLUMN, "S~ubject");
  static final FormField COUNT_COLUMNS = data(Field.COUNT, Kind.COLUMNS, "Cou~nts");
  static final FormField COUNT = data(Field.COUNT, Kind.COLUMN, "Cou~nts");
  static final FormField SUCCESSES = data(Field.SUCCESSES, Kind.NUMBER, "~Successes");
  static final FormField TRIALS = data(Field.TRIALS, Kind.NUMBER, "~Number of trials");
  static final FormField SCALE = data(Field.SCALE, Kind.TEXT, "Or~der of answers");
  static final FormField BY = data(Field.BY, Kind.COLUMN, "Split b~y");
  static final FormField ROWS = data(Field.ROWS, Kind.CHECK, "Take hidden ro~ws too");
  static final FormField WHERE =
      declare(Optional.of(Field.WHERE), Kind.TEXT, Section.MORE_DATA, "~Keep rows where");
  static final FormField MISSING =
      declare(Optional.of(Field.MISSING), Kind.TEXT, Section.MORE_DATA, "E~xtra missing codes");

  public static final FormField TEST = test(Field.TEST, Kind.LIST, "~Test");
  static final FormField FIRST_GROUP = test(Field.LEVELS, Kind.LIST, "~First group");
  static final FormField SECOND_GROUP = test(Field.LEVELS, Kind.LIST, "~Second group");
  static final FormField ONE_GROUP = test(Field.LEVELS, Kind.LIST, "~For group");
  static final FormField ORDER = test(Field.LEVELS, Kind.TEXT, "Order of group~s");
  static final FormField SUCCESS = test(Field.SUCCESS, Kind.LIST, "Success ~is");
  static final FormField QUANTILE = test(Field.QUANTILE, Kind.NUMBER, "~Quantile");
  static final FormField NULL_VALUE = test(Field.VERSUS, Kind.NUMBER, "N~ull value");
  static final FormField NULL_PROPORTION = test(Field.VERSUS, Kind.NUMBER, "N~ull proportion");
  static final FormField ALTERNATIVE = test(Field.ALTERNATIVE, Kind.LIST, "~Alternative");
  static final FormField CONFIDENCE = test(Field.CONFIDENCE, Kind.NUMBER, "~Confidence");
  static final FormField CONTROL = more(Field.CONTROL, Kind.LIST, "Control grou~p");

  static {
    more(Field.PAIRS, Kind.LIST, "Pa~irwise test");
    more(Field.ADJUST, Kind.LIST, "Ad~just p by");
    more(Field.METHOD, Kind.LIST, "M~ethod for p");
    more(Field.ZEROS, Kind.LIST, "~Zero differences");
    more(Field.INTERVAL, Kind.LIST, "Inte~rval");
    more(Field.SIGMA, Kind.NUMBER, "SD, ~if known");
    // An option that has no label here goes by its name.
    for (Field option : Field.values()) {
      if (option.isOption() && DECLARED.stream().noneMatch(field -> field.fills(option))) {
        boolean words = Arrays.stream(TestSpec.values()).anyMatch(t -> !t.words(option).isEmpty());
        more(option, words ? Kind.LIST : Kind.NUMBER, Words.capitalised(option.word()));
      }
    }
  }

  /** From the top down, and those of the data first. */
  public static List<FormField> all() {
    return List.copyOf(DECLARED);
  }

  private static FormField data(Field target, Kind kind, String label) {
    return declare(Optional.of(target), kind, Section.DATA, label);
  }

  private static FormField test(Field target, Kind kind, String label) {
    return declare(Optional.of(target), kind, Section.TEST, label);
  }

  private static FormField more(Field target, Kind kind, String label) {
    return declare(Optional.of(target), kind, Section.MORE_TEST, label);
  }

  private static FormField declare(
      Optional<Field> target, Kind kind, Section section, String label) {
    FormField field = new FormField(target, kind, section, label);
    DECLARED.add(field);
    return field;
  }

  /** Its label, as a message names it. */
  public String name() {
    return Words.quote(label.replace("~", ""));
  }

  public boolean takesColumns() {
    return kind == Kind.COLUMN || kind == Kind.COLUMNS;
  }

  boolean fills(Field part) {
    return target.equals(Optional.of(part));
  }

  boolean suits(TestSpec test) {
    return target.map(test::takes).orElse(true);
  }
}
