package org.midrank.functions.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;

/**
 * The rows of a report. They are declared apart from any data, so every report of a test has the
 * same ones. Users index them: labels and order never change, and new rows go last.
 *
 * @param <T> what the values are read from
 */
public final class ReportForm<T extends Findings> {
  private static final String NOT_APPLICABLE = "n/a";

  private record Line<T>(
      Topic topic, String label, Format format, Role role, Function<T, Cell> value) {}

  private final List<Line<T>> lines = new ArrayList<>();
  private Topic topic = Topic.FINDING;

  ReportForm() {
    text(Report.FINDING, Role.FINDING, Findings::finding);
  }

  /** Files the rows that follow under a topic. */
  ReportForm<T> under(Topic next) {
    topic = next;
    return this;
  }

  /** Adds rows that several forms share. */
  ReportForm<T> with(Consumer<ReportForm<T>> rows) {
    rows.accept(this);
    return this;
  }

  ReportForm<T> text(String label, Function<T, String> value) {
    return text(label, Role.NONE, value);
  }

  ReportForm<T> text(String label, Role role, Function<T, String> value) {
    lines.add(
        new Line<>(topic, label, Format.TEXT, role, findings -> Cell.of(value.apply(findings))));
    return this;
  }

  ReportForm<T> count(String label, ToDoubleFunction<T> value) {
    return number(label, Format.COUNT, Role.NONE, value);
  }

  ReportForm<T> count(String label, Role role, ToDoubleFunction<T> value) {
    return number(label, Format.COUNT, role, value);
  }

  ReportForm<T> measure(String label, Role role, ToDoubleFunction<T> value) {
    return number(label, Format.MEASURE, role, value);
  }

  ReportForm<T> measure(String label, ToDoubleFunction<T> value) {
    return number(label, Format.MEASURE, Role.NONE, value);
  }

  ReportForm<T> statistic(String label, ToDoubleFunction<T> value) {
    return number(label, Format.STATISTIC, Role.NONE, value);
  }

  /** NaN shows as not applicable, and an infinity as an open end. */
  ReportForm<T> number(String label, Format format, Role role, ToDoubleFunction<T> value) {
    lines.add(
        new Line<>(
            topic,
            label,
            format,
            role,
            findings -> {
              double number = value.applyAsDouble(findings);
              return Double.isFinite(number)
                  ? Cell.of(number)
                  : Double.isNaN(number) ? Cell.of(NOT_APPLICABLE) : Report.UNBOUNDED;
            }));
    return this;
  }

  /** Adds the warnings and the sentence, which every report has. */
  ReportForm<T> notes() {
    return under(Topic.NOTES)
        .text(
            "Warnings",
            Role.WARNINGS,
            findings -> {
              List<String> warnings = warnings(findings);
              return warnings.isEmpty() ? Report.NO_WARNINGS : String.join(" ", warnings);
            })
        .text("In APA style", Role.APA, Findings::apa);
  }

  public Report fill(T findings) {
    return new Report(
        rows(line -> line.value().apply(findings)),
        findings.methodWord(),
        Optional.empty(),
        warnings(findings),
        findings.cautions());
  }

  public Report refuse(InputException cause) {
    return new Report(
        rows(line -> Cell.of(line.topic() == Topic.FINDING ? explain(cause) : "")),
        "",
        Optional.of(cause.toCell()),
        List.of(),
        List.of());
  }

  public static String explain(InputException cause) {
    return "No result: " + cause.reason() + ".";
  }

  private static List<String> warnings(Findings findings) {
    return Findings.both(findings.cautions(), findings.warnings());
  }

  private List<Report.Row> rows(Function<Line<T>, Cell> value) {
    return lines.stream()
        .map(
            line ->
                new Report.Row(
                    line.topic(), line.label(), value.apply(line), line.format(), line.role()))
        .toList();
  }
}
