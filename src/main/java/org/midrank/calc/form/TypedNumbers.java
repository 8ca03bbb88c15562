package org.midrank.calc.form;

import java.util.Optional;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;

/** The user's way of writing numbers. Either decimal mark will do where it cannot be misread. */
record TypedNumbers(boolean decimalComma) {
  /** A number such as 0.5 as the user would type it. */
  String local(String number) {
    return decimalComma ? number.replace('.', ',') : number;
  }

  /**
   * A field's number as a request writes it. Other text is left for the planner to refuse.
   *
   * @throws FormProblem where its mark could set off thousands as well as decimals
   */
  String standard(FormField field, String text) {
    NumberText.Reading reading = NumberText.read(text);
    NumberText.Mark own = decimalComma ? NumberText.Mark.COMMA : NumberText.Mark.POINT;
    if (reading.kind() != NumberText.Kind.AMBIGUOUS || reading.mark() == own) {
      return Double.isFinite(reading.value()) ? Double.toString(reading.value()) : text;
    }
    if (Arrangement.TYPED.has(field)) {
      return Words.exact(reading.grouped());
    }
    throw FormProblem.fault(
        Optional.of(field),
        "%s could mean %s or %s; type one of these"
            .formatted(
                Words.quote(text),
                local(Words.exact(reading.value())),
                Words.exact(reading.grouped())));
  }
}
