package org.midrank.sheet;

import java.util.List;
import org.midrank.analysis.Reading;
import org.midrank.analysis.Term;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.functions.input.SkippedWords;
import org.midrank.functions.report.Report;
import org.midrank.functions.report.Report.Role;
import org.midrank.sheet.model.Look;

/** The finding at the top of a sheet, and what a reader must know beside it. */
record Notices(Canvas canvas, Workings workings) {
  private static final String UNREADABLE =
      "No result: the data hold an error value, text that is not a number or a group without values; or this program does not have the Midrank extension.";
  private static final String LEFT_OUT =
      " Rows beneath the data were left out: run the test again.";
  private static final String OTHER_GROUPS =
      " The number of groups has changed: run the test again to renew the tables and the chart.";
  private static final String WARNING = "Warning:";

  /** Writes both in one cell, since the full sheet has no row to spare. */
  void together(Area place) {
    finding(place, warnings("\n" + WARNING), 2);
  }

  /** Writes the warnings in the next row, which a live sheet keeps free for them. */
  void apart(Area place) {
    finding(place, Term.OMITTED, 1);
    Term warnings = warnings(WARNING);
    if (canvas.isLive() || !Terms.text(warnings).isEmpty()) {
      Area row = canvas.row();
      canvas.show(row, warnings, "", Look.WARNING.style());
      canvas.allow(row, Terms.text(warnings), Look.WARNING, 1);
    }
  }

  /**
   * All that the sheet warns of, each sentence after a space; empty text where there is nothing.
   */
  Term all() {
    return Terms.joined(workings.growth().ifLeftOut(LEFT_OUT), sentences());
  }

  private void finding(Area place, Term more, int spareLines) {
    Term finding =
        Terms.joined(workings.figures().value(0), workings.growth().ifLeftOut(LEFT_OUT), more);
    canvas.show(place, finding, UNREADABLE, Look.FINDING.style());
    canvas.allow(place, Terms.text(finding), Look.FINDING, spareLines);
  }

  private Term warnings(String lead) {
    Term sentences = canvas.isLive() ? canvas.pin(sentences()) : sentences();
    return Terms.when(
        Terms.reads(sentences, ""),
        Terms.text(sentences).isEmpty(),
        Term.OMITTED,
        Terms.joined(Term.of(lead), sentences));
  }

  private Term sentences() {
    Report report = workings.figures().report();
    // The planner and the report both name skipped words, and only the report follows the data.
    List<String> cautions = canvas.isLive() ? report.cautions() : report.designCautions();
    Reading reading = workings.analysis().reading();
    List<String> planned =
        cautions.stream().anyMatch(SkippedWords::wrote)
            ? reading.warningsOnDesign()
            : reading.warnings();
    Term reported = workings.figures().value(Role.WARNINGS);
    Term rest = reported;
    for (String known : methodNotes()) {
      rest = Terms.without(rest, known);
    }

    Term others =
        new Term(
            "TRIM(" + rest.formula() + ")",
            Cell.of(String.join(" ", cautions).replaceAll(" +", " ")));
    return Terms.joined(
        Term.of(planned.isEmpty() ? "" : " " + String.join(" ", planned)),
        Terms.when(
            "OR(" + Terms.reads(others, "") + "," + Terms.reads(reported, Report.NO_WARNINGS) + ")",
            cautions.isEmpty(),
            Term.OMITTED,
            Terms.joined(Term.of(" "), others)),
        otherGroups());
  }

  /** The report's remarks on its method, each after a space, for as long as they hold. */
  Term onMethod() {
    String reported = workings.figures().value(Role.WARNINGS).formula();
    return Terms.joined(
        methodNotes().stream()
            .map(
                note ->
                    Terms.when(
                        "ISNUMBER(FIND(" + Term.of(note).formula() + "," + reported + "))",
                        true,
                        Term.of(" " + note),
                        Term.OMITTED))
            .toArray(Term[]::new));
  }

  /** A formula cannot tell these from the cautions, so on a live sheet any new one is a warning. */
  private List<String> methodNotes() {
    Report report = workings.figures().report();
    return report.warnings().subList(report.cautions().size(), report.warnings().size());
  }

  /** The tables and the chart have room for the groups that there were at first, and no more. */
  private Term otherGroups() {
    if (workings.groups().isEmpty()) {
      return Term.OMITTED;
    }
    return new Term(
        "IF(AND(ISNUMBER(%1$s),%1$s<>%2$s),%3$s,\"\")"
            .formatted(
                workings.figures().value(Role.GROUPS).formula(),
                Integer.toString(workings.samples().size()),
                Term.of(OTHER_GROUPS).formula()),
        Cell.empty());
  }
}
