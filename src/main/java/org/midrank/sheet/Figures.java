package org.midrank.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.midrank.analysis.Term;
import org.midrank.functions.report.Report;

/** A report, with the place on the sheet where it is computed. */
record Figures(Report report, HiddenTable block) {
  List<Report.Row> rows() {
    return report.rows();
  }

  Term value(int row) {
    return block.at(row, 1);
  }

  Term value(Report.Role role) {
    return value(find(row -> row.role() == role).orElseThrow());
  }

  String label(Report.Role role) {
    return rows().get(find(row -> row.role() == role).orElseThrow()).label();
  }

  Optional<Integer> find(Predicate<Report.Row> wanted) {
    for (int row = 0; row < rows().size(); row++) {
      if (wanted.test(rows().get(row))) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }
}
