package org.midrank.functions;

import java.util.List;
import java.util.stream.Collectors;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.Value;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.BadInput;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.report.Report;

/**
 * The one declaration of a cell function; the IDL, the Function Wizard, POI's function table and
 * the reference all come from it.
 *
 * @param name as typed, such as {@code SIGNRANK.P}
 * @param example a formula without its {@code =} that needs no sheet, in the notation of .xlsx
 *     files: commas between arguments, and arrays as {@code {1,2;3,4}}
 */
public record SheetFunction(
    String name, String help, List<Parameter> parameters, String example, Body body) {

  /** What a function computes. It may throw {@link InputException}. */
  @FunctionalInterface
  public interface Body {
    Value apply(Arguments arguments);
  }

  /** The part of the name before the point: the name of its UNO service. */
  public String family() {
    return name.substring(0, name.indexOf('.'));
  }

  /** Such as {@code SIGNTEST.S(data; [versus])}. */
  public String signature() {
    return parameters.stream()
        .map(p -> p.optional() ? "[" + p.name() + "]" : p.name())
        .collect(Collectors.joining("; ", name + "(", ")"));
  }

  /**
   * Computes the function. Bad input gives a {@link Cell.Failure}, never an exception. Thread-safe.
   *
   * @param arguments in order. An omitted one is {@link Cell#empty}, or missing from the end. A
   *     reference to one cell is a grid of that cell, or its content with 0 for a blank
   */
  public Value call(List<? extends Value> arguments) {
    return BadInput.attempt(
        () -> body.apply(new Arguments(parameters, arguments)), InputException::toCell);
  }

  /** Computes a {@code .REPORT} function, and gives more than its table. */
  public Report report(List<? extends Value> arguments) {
    if (body instanceof ReportBody<?> reporting) {
      return reporting.report(new Arguments(parameters, arguments));
    }
    throw new IllegalStateException(name + " is not a report");
  }
}
