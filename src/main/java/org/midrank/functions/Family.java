package org.midrank.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Value;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.BadInput;
import org.midrank.functions.input.Options;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.report.Findings;
import org.midrank.functions.report.ReportForm;
import org.midrank.stats.CriticalValues;
import org.midrank.stats.Interval;

/** Collects the declarations of functions. */
final class Family {
  /** A function whose result is one number. */
  @FunctionalInterface
  interface NumberBody {
    double apply(Arguments arguments);
  }

  /** Plain Enter shows only the first cell, so the help of an array starts with this. */
  static final String ARRAY = "Press Ctrl+Shift+Enter to see all of it";

  private static final String ARRAY_OR_PART = ARRAY + ", or give part. ";

  private final List<SheetFunction> functions = new ArrayList<>();

  /** A function whose result is a table. Its name is that of its example. */
  Family add(String example, String help, List<Parameter> parameters, SheetFunction.Body body) {
    return declare(example, ARRAY + ". " + help, parameters, body);
  }

  /** Gives the last function a second name, that people look for, which points to its family. */
  Family alsoAs(String otherName) {
    SheetFunction last = functions.get(functions.size() - 1);
    return declare(
        otherName + last.example().substring(last.name().length()),
        "Another name for "
            + last.name()
            + ". The whole report, the interval and the rest of this test start with "
            + last.family()
            + ".",
        last.parameters(),
        last.body());
  }

  /** NaN stands for 0/0, which the data cause by not varying. */
  Family number(String example, String help, List<Parameter> parameters, NumberBody body) {
    return declare(
        example,
        help,
        parameters,
        arguments -> {
          double number = body.apply(arguments);
          return Double.isNaN(number)
              ? InputException.num("the values do not vary, so the result would be 0/0").toCell()
              : Cell.of(number);
        });
  }

  Family interval(
      String example, String help, List<Parameter> parameters, Function<Arguments, Interval> body) {
    return declare(
        example,
        ARRAY_OR_PART + help,
        parameters,
        arguments -> {
          Options.Part part = arguments.choice(Options.PART);
          Interval interval = body.apply(arguments);
          return parts(
              part,
              interval.lower(),
              interval.upper(),
              interval.level(),
              "this end of the interval is open");
        });
  }

  Family critical(
      String example,
      String help,
      List<Parameter> parameters,
      Function<Arguments, CriticalValues> body) {
    return declare(
        example,
        ARRAY_OR_PART + help,
        parameters,
        arguments -> {
          Options.Part part = arguments.choice(Options.PART);
          CriticalValues region = body.apply(arguments);
          return parts(
              part, region.lower(), region.upper(), region.level(), "this side never rejects");
        });
  }

  /**
   * Declares a test's {@code .REPORT} and {@code .TEXT}.
   *
   * @param exampleArguments in brackets
   */
  <T extends Findings> Family reports(
      String family,
      String exampleArguments,
      String test,
      List<Parameter> parameters,
      Supplier<ReportForm<T>> form,
      Function<Arguments, T> analyse) {
    add(
        family + ".REPORT" + exampleArguments,
        "The whole "
            + test
            + " as a table of labels and values, or what is wrong with the input. Plain Enter shows only the word Finding; for a single cell, use "
            + family
            + ".TEXT.",
        parameters,
        new ReportBody<>(form, analyse));
    return declare(
        family + ".TEXT" + exampleArguments,
        "The " + test + " as one sentence in APA style. On bad input it says what is wrong.",
        parameters,
        arguments ->
            Cell.of(BadInput.attempt(() -> analyse.apply(arguments).apa(), ReportForm::explain)));
  }

  List<SheetFunction> functions() {
    return List.copyOf(functions);
  }

  private Family declare(
      String example, String help, List<Parameter> parameters, SheetFunction.Body body) {
    functions.add(
        new SheetFunction(
            example.substring(0, example.indexOf('(')), help, parameters, example, body));
    return this;
  }

  private static Value parts(
      Options.Part part, double lower, double upper, double level, String whyOpen) {
    Cell open = new Cell.Failure(ErrorCode.NOT_AVAILABLE, whyOpen);
    List<Cell> row =
        DoubleStream.of(lower, upper, level)
            .mapToObj(value -> Double.isInfinite(value) ? open : Cell.of(value))
            .toList();
    return switch (part) {
      case ALL -> Grid.ofRows(List.of(row));
      case LOWER -> row.get(0);
      case UPPER -> row.get(1);
      case LEVEL -> row.get(2);
    };
  }
}
