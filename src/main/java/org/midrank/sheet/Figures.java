package org.midrank.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.midrank.analysis.Term;
import org.midrank.functions.report.Report;
import org.midrank.functions.report.Report.Role;

/** A report, with the place on the sheet where it is computed. */
record Figures(Report report, HiddenTable block) {
  List<Report.Row> rows() {
    return report.rows();
  }

  boolean has(Role role) {
    return index(role).isPresent();
  }

  Term value(int row) {
    return block.at(row, 1);
  }

  /** Empty text where the report has no such row. */
  Term value(Role role) {
    return index(role).map(this::value).orElse(Term.OMITTED);
  }

  Report.Row row(Role role) {
    return rows().get(index(role).orElseThrow());
  }

  private Optional<Integer> index(Role role) {
    return IntStream.range(0, rows().size())
        .filter(row -> rows().get(row).role() == role)
        .boxed()
        .findFirst();
  }
}
