package org.midrank.functions;

import java.util.function.Function;
import java.util.function.Supplier;
import org.midrank.cells.Value;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.BadInput;
import org.midrank.functions.report.Findings;
import org.midrank.functions.report.Report;
import org.midrank.functions.report.ReportForm;

/** The body of a {@code .REPORT} function, which can also give more than its table. */
record ReportBody<T extends Findings>(Supplier<ReportForm<T>> form, Function<Arguments, T> analyse)
    implements SheetFunction.Body {
  Report report(Arguments arguments) {
    // Made on use, since linking the rows of every report would slow each start.
    ReportForm<T> rows = form.get();
    return BadInput.attempt(() -> rows.fill(analyse.apply(arguments)), rows::refuse);
  }

  @Override
  public Value apply(Arguments arguments) {
    return report(arguments).table();
  }
}
