package org.midrank.sheet;

import java.util.List;
import java.util.function.Function;
import org.midrank.analysis.Term;
import org.midrank.functions.report.Report.Role;
import org.midrank.sheet.model.Chart.Axis;

/**
 * The effects of several analyses on one scale, each with its interval if it has one.
 *
 * @param label what the effects are
 * @param signed whether they can be negative
 */
record ForestPlot(Canvas canvas, String title, String label, boolean signed) {
  private static final List<Role> ROLES =
      List.of(Role.EFFECT, Role.EFFECT_LOWER, Role.EFFECT_UPPER);

  /** More would not fit a page. */
  private static final int MOST_IN_ONE_CHART = 25;

  void lay(List<Digest> rows, Function<Digest, Term> naming) {
    double widest =
        rows.stream()
            .flatMap(row -> ROLES.stream().map(row::value))
            .mapToDouble(value -> Math.ceil(Math.abs(value.number())))
            .filter(Double::isFinite)
            .reduce(1, Math::max);
    Axis scale = Axis.titled(label).between(signed ? -widest : 0, widest).formatted("0.0#");
    for (int first = 0; first < rows.size(); first += MOST_IN_ONE_CHART) {
      chart(rows.subList(first, Math.min(rows.size(), first + MOST_IN_ONE_CHART)), naming, scale);
    }
  }

  private void chart(List<Digest> rows, Function<Digest, Term> naming, Axis scale) {
    Strip strip = new Strip(canvas, rows.size());
    strip.nullValue(Term.of(0));
    for (int i = 0; i < rows.size(); i++) {
      List<Term> effect = ROLES.stream().map(rows.get(i)::value).map(canvas::pin).toList();
      strip.estimate("Effect", effect.get(0), effect.get(1), effect.get(2), rows.size() - i);
    }
    strip.namesInMargin(
        rows.stream().map(row -> Terms.cut(canvas.pin(naming.apply(row)), 44)).toList(), scale);
    ChartPlan plan = strip.plan(70 + 20 * rows.size(), title, scale, false);
    canvas.keepTogether();
    canvas.chart(plan.placed().apply(canvas.space(plan.height())));
  }
}
