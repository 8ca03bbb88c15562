package org.midrank.calc.form;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.midrank.analysis.Field;

/** What can be entered below the arrangement, from the top down. */
public enum FormField {
  FIRST(Kind.RANGE, Section.DATA, "~Data:"),
  SECOND(Kind.RANGE, Section.DATA, "~Second column:"),
  SUCCESSES(Kind.NUMBER, Section.DATA, "~Successes:"),
  TRIALS(Kind.NUMBER, Section.DATA, "Num~ber of trials:"),
  TEST(Kind.LIST, Section.TEST, "~Test:"),
  GROUP(Kind.LIST, Section.TEST, "~First group:"),
  OTHER_GROUP(Kind.LIST, Section.TEST, "~Second group:"),
  SUCCESS(Kind.LIST, Section.TEST, "~Success is:"),
  QUANTILE(Kind.NUMBER, Section.TEST, "~Quantile:"),
  NULL_VALUE(Kind.NUMBER, Section.TEST, "~Null value:"),
  NULL_PROPORTION(Kind.NUMBER, Section.TEST, "~Null proportion:"),
  ALTERNATIVE(Kind.LIST, Section.TEST, "~Alternative:"),
  CONFIDENCE(Kind.NUMBER, Section.TEST, "~Confidence:"),
  METHOD(Kind.LIST, Section.MORE, "M~ethod for p:"),
  ZEROS(Kind.LIST, Section.MORE, "~Zero differences:"),
  INTERVAL(Kind.LIST, Section.MORE, "Inter~val:"),
  ADJUST(Kind.LIST, Section.MORE, "Ad~just pairs by:"),
  SIGMA(Kind.NUMBER, Section.MORE, "~Known SD:");

  /** How it is entered. */
  public enum Kind {
    RANGE,
    NUMBER,
    LIST
  }

  /** Where it stands. */
  public enum Section {
    DATA,
    TEST,
    /** Out of the way until it is asked for. */
    MORE
  }

  private final Kind kind;
  private final Section section;
  private final String label;

  FormField(Kind kind, Section section, String label) {
    this.kind = kind;
    this.section = section;
    this.label = label;
  }

  public Kind kind() {
    return kind;
  }

  public Section section() {
    return section;
  }

  /** With a tilde before its mnemonic, which no field that shows beside it shares. */
  public String label(Arrangement arrangement) {
    if (arrangement == Arrangement.LABELLED && this == SECOND) {
      return "Group la~bels:";
    }
    boolean two = arrangement == Arrangement.PAIRED || arrangement == Arrangement.INDEPENDENT;
    return this == FIRST && two ? "~First column:" : label;
  }

  /** Its label as it stands in a sentence. */
  public String noun(Arrangement arrangement) {
    String words = label(arrangement).replaceAll("[~:]", "");
    return words.substring(0, 1).toLowerCase(Locale.ROOT) + words.substring(1);
  }

  /** The option of an analysis that it sets. */
  Optional<Field> option() {
    return Arrays.stream(Field.values())
        .filter(option -> option.isOption() && option.name().equals(name()))
        .findAny();
  }
}
