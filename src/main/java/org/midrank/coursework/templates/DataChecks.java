package org.midrank.coursework.templates;

import java.util.ArrayList;
import java.util.List;

/**
 * What can be wrong with a student's input, in the order in which it is told. Makes the cells
 * {@code problem}, with the first reason in words, and {@code ready}, which is 1 without one.
 */
final class DataChecks {
  static final List<String> ALTERNATIVES = List.of("two-sided", "greater", "less");

  private static final String NO_MIDRANK =
      "`Midrank is not running here. Open this file in LibreOffice Calc with the Midrank extension, or save it and have midrank fill compute it.`";

  private final List<String> steps = new ArrayList<>();

  /** Tells the text that an expression gives when a condition holds. */
  DataChecks tell(String condition, String expression) {
    steps.add("IF(" + condition + "," + expression + ",");
    return this;
  }

  /** Refuses unless a condition holds. One that cannot be computed does not hold. */
  DataChecks require(String condition, String reason) {
    return tell("NOT(IFERROR(" + condition + ",0))", "`No result: " + reason + ".`");
  }

  DataChecks whole(String name, String what, int least, int most) {
    return require(
        "AND(ISNUMBER({%1$s}),N({%1$s})=INT(N({%1$s})),{%1$s}>=%2$s,{%1$s}<=%3$s)"
            .formatted(name, least, most),
        what + " must be a whole number from " + least + " to " + most);
  }

  DataChecks probability(String name, String what) {
    return require(
        "AND(ISNUMBER({%1$s}),{%1$s}>0,{%1$s}<1)".formatted(name),
        what + " must be a number above 0 and below 1");
  }

  DataChecks alpha() {
    return require(
        "AND(ISNUMBER({alpha}),{alpha}>=0.000001,{alpha}<=0.5)",
        "α must be a small probability such as 0.05, and at most 0.5");
  }

  DataChecks oneOf(String name, String what, List<String> options) {
    return require(
        "OR({" + name + "}=`" + String.join("`,{" + name + "}=`", options) + "`)",
        "choose " + what + " from its list");
  }

  DataChecks alternative() {
    return oneOf("alternative", "the alternative", ALTERNATIVES);
  }

  /** The checks of the cells of {@link WorkingTable#inputs}. */
  DataChecks data() {
    return require("COUNTA({overflow})=0", "there is room for 200 rows, so clear those below them")
        .require(
            "SUMPRODUCT(--ISERROR({data}))+SUMPRODUCT(--ISERROR({headings}))=0",
            "a cell of the data holds an error value, so correct it or clear it");
  }

  DataChecks someData() {
    return data().tell("COUNTA({data})=0", "`Type or paste your data into the yellow columns.`");
  }

  /**
   * Passes on a report's refusal.
   *
   * @param rewordings pairs of the report's words for its arguments and the template's own
   */
  DataChecks report(String... rewordings) {
    String reason = "{FINDING}";
    for (int i = 0; i < rewordings.length; i += 2) {
      reason = "SUBSTITUTE(" + reason + ",`" + rewordings[i] + "`,`" + rewordings[i + 1] + "`)";
    }
    return tell("LEN({FINDING})=0", NO_MIDRANK).tell("LEFT({FINDING},10)=`No result:`", reason);
  }

  void addTo(TemplateSheet form) {
    form.hidden(
        "problem",
        "=IF(ISERROR(SAMPLE.N({1,2})),"
            + NO_MIDRANK
            + ","
            + String.join("", steps)
            + "``"
            + ")".repeat(steps.size() + 1));
    form.hidden("ready", "=IF({problem}=``,1,0)");
  }
}
