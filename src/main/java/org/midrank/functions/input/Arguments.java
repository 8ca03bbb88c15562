package org.midrank.functions.input;

import java.util.List;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.NumberText;
import org.midrank.cells.Value;
import org.midrank.cells.Words;
import org.midrank.stats.Alternative;
import org.midrank.stats.Values;

/** The arguments of one call, read under the rules that all functions share. */
public final class Arguments {
  private final List<Parameter> parameters;
  private final List<? extends Value> values;

  public Arguments(List<Parameter> parameters, List<? extends Value> values) {
    if (values.size() > parameters.size()) {
      throw InputException.value(
          "the function takes at most " + Words.count(parameters.size(), "argument"));
    }
    this.parameters = parameters;
    this.values = values;
  }

  /** The argument as it was given; {@link Cell#empty} when omitted. */
  public Value value(Parameter parameter) {
    for (int i = 0; i < values.size(); i++) {
      if (parameters.get(i).name().equals(parameter.name())) {
        return values.get(i);
      }
    }
    return Cell.empty();
  }

  public boolean isRange(Parameter parameter) {
    return value(parameter) instanceof Grid grid && (grid.rows() > 1 || grid.columns() > 1);
  }

  /** An argument that must be one cell, and no error. */
  public Cell cell(Parameter parameter) {
    if (isRange(parameter)) {
      throw InputException.value(parameter.name() + " must be one value, not a range");
    }
    Cell cell = value(parameter).asGrid().cell(0, 0);
    if (cell instanceof Cell.Failure failure) {
      throw new InputException(
          failure.code(), parameter.name() + " is an error: " + failure.reason());
    }
    return cell;
  }

  /** Whether an optional argument is omitted or blank. Calc passes a blank cell as 0. */
  public boolean isBlank(Parameter parameter) {
    if (isRange(parameter)) {
      return false;
    }
    Cell cell = cell(parameter);
    return cell instanceof Cell.Numeric number ? number.value() == 0 : Labels.text(cell).isEmpty();
  }

  public Sample sample(Parameter parameter) {
    return Sample.read(parameter.name(), value(parameter));
  }

  public Values values(Parameter parameter) {
    return sample(parameter).toValues(parameter.name());
  }

  public <E extends Enum<E>> E choice(Choice<E> choice) {
    return choice.read(cell(choice.parameter()));
  }

  public Alternative alternative() {
    return choice(Options.ALTERNATIVE);
  }

  public double number(Parameter parameter) {
    Cell cell = cell(parameter);
    if (cell instanceof Cell.Numeric number) {
      return number.value();
    }
    String text = Labels.text(cell);
    NumberText.Reading reading = NumberText.read(text);
    if (reading.isNumberAlone()) {
      return reading.value();
    }
    throw InputException.value(
        parameter.name()
            + (text.isEmpty() ? " is empty" : " is " + Words.quote(text))
            + ", but must be a number");
  }

  public double number(Parameter parameter, double whenBlank) {
    return isBlank(parameter) ? whenBlank : number(parameter);
  }

  /** A count. One too large for an int becomes the largest, which every limit then refuses. */
  public int whole(Parameter parameter) {
    // A count that a formula made, such as 0.07 × 100, may be off by a rounding error.
    double number = Values.of(number(parameter)).get(0);
    if (number != Math.rint(number)) {
      throw InputException.num(
          parameter.name() + " is " + Words.exact(number) + ", but must be a whole number");
    }
    return (int) number;
  }

  public int whole(Parameter parameter, int whenBlank) {
    return isBlank(parameter) ? whenBlank : whole(parameter);
  }

  /** TRUE when omitted; a blank cell is FALSE, as in Calc's own distributions. */
  public boolean flag(Parameter parameter) {
    Cell cell = cell(parameter);
    if (cell instanceof Cell.Numeric number) {
      return number.value() != 0;
    }
    return switch (Labels.key(cell)) {
      case "" -> value(parameter) instanceof Cell;
      case "true" -> true;
      case "false" -> false;
      default -> throw InputException.value(parameter.name() + " must be TRUE or FALSE");
    };
  }

  public double alpha() {
    return number(Options.ALPHA, 0.05);
  }

  public double confidence() {
    double given = number(Options.CONFIDENCE, 0.95);
    double confidence = given >= 50 ? Values.of(given / 100).get(0) : given;
    if (confidence < 0.5 || confidence >= 1) {
      throw InputException.num(
          "confidence is "
              + Words.exact(given)
              + ", but must be from 0.5 to below 1, such as 0.95, or a percentage from 50 to below 100");
    }
    return confidence;
  }

  /** The name given for a sample, else its heading, else empty text. */
  public String name(int index, String heading) {
    Grid names = value(Options.NAMES).asGrid();
    boolean given = !isBlank(Options.NAMES) && index < (long) names.rows() * names.columns();
    String name =
        given ? Labels.text(names.cell(index / names.columns(), index % names.columns())) : "";
    return name.isEmpty() ? heading : name;
  }
}
