package org.midrank.calc.form;

import java.math.BigDecimal;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;

/** Reads the number fields. Either decimal mark will do wherever it cannot be a thousands mark. */
record TypedNumbers(boolean decimalComma) {
  /** A number such as 0.5 as the user would type it. */
  String local(String number) {
    return decimalComma ? number.replace('.', ',') : number;
  }

  /**
   * The number in a field.
   *
   * @throws FormProblem if it is none, or is out of the field's range
   */
  double read(FormField field, String text) {
    double number = parse(field, text);
    return switch (field) {
      case CONFIDENCE -> {
        double level = number >= 50 && !text.contains("%") ? shifted(number) : number;
        yield require(level >= 0.5 && level < 1, level, field, "from 50 to below 100, such as 95");
      }
      case QUANTILE, NULL_PROPORTION ->
          require(
              number > 0 && number < 1, number, field, "between 0 and 1, such as " + local("0.25"));
      case SIGMA -> require(number > 0, number, field, "above 0, or left empty");
      case SUCCESSES, TRIALS ->
          require(number >= 0 && number == Math.rint(number), number, field, "a whole number");
      default -> number;
    };
  }

  /** In decimal, since 99.9 / 100 is not 0.999. */
  private static double shifted(double percentage) {
    return BigDecimal.valueOf(percentage).movePointLeft(2).doubleValue();
  }

  private double parse(FormField field, String text) {
    NumberText.Reading reading = NumberText.read(text);
    NumberText.Mark own = decimalComma ? NumberText.Mark.COMMA : NumberText.Mark.POINT;
    if (reading.kind() == NumberText.Kind.AMBIGUOUS) {
      boolean count = field == FormField.SUCCESSES || field == FormField.TRIALS;
      if (reading.mark() != own && count) {
        return reading.grouped();
      }
      if (reading.mark() != own) {
        throw new FormProblem(
            field,
            "%s could mean %s or %s; type one of these"
                .formatted(
                    Words.quote(text),
                    local(Words.exact(reading.value())),
                    Words.exact(reading.grouped())));
      }
    }
    String instead = text.isBlank() ? "" : ", not " + Words.quote(text);
    return require(Double.isFinite(reading.value()), reading.value(), field, "a number" + instead);
  }

  private static double require(boolean met, double number, FormField field, String rule) {
    if (!met) {
      throw new FormProblem(
          field, "the " + field.noun(Arrangement.ONE_SAMPLE) + " must be " + rule);
    }
    return number;
  }
}
