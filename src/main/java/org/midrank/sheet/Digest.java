package org.midrank.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.midrank.analysis.Term;
import org.midrank.cells.Area;
import org.midrank.functions.report.Report.Role;

/**
 * What an overview reads from a result sheet. A live sheet has it in the same hidden cells whatever
 * its test, so the overview stays right when the sheet is made again with other settings.
 *
 * @param sampleNames those whose medians it has
 */
record Digest(List<Term> terms, List<String> sampleNames) {
  /** Of a design with more samples, an overview shows no medians. */
  static final int MOST_MEDIANS = 4;

  private static final List<Role> ROLES =
      List.of(
          Role.N,
          Role.STATISTIC,
          Role.P,
          Role.ESTIMATE,
          Role.LOWER,
          Role.UPPER,
          Role.EFFECT,
          Role.EFFECT_LOWER,
          Role.EFFECT_UPPER);
  private static final int NAME = ROLES.size();
  private static final int WARNINGS = NAME + 1;
  private static final int MEDIANS = WARNINGS + 1;
  static final int SIZE = MEDIANS + MOST_MEDIANS;

  static Digest ofFailure(String title) {
    List<Term> terms = new ArrayList<>(Collections.nCopies(SIZE, Term.OMITTED));
    terms.set(NAME, Term.of(title));
    return new Digest(terms, List.of());
  }

  static Digest of(Canvas canvas, Workings workings, String title) {
    List<Term> terms = new ArrayList<>(ofFailure(title).terms);
    for (int i = 0; i < ROLES.size(); i++) {
      terms.set(i, workings.figures().value(ROLES.get(i)));
    }
    terms.set(WARNINGS, new Notices(canvas, workings).all());
    List<String> names = new ArrayList<>();
    if (workings.samples().size() <= MOST_MEDIANS) {
      for (Workings.Described sample : workings.samples()) {
        terms.set(MEDIANS + names.size(), sample.median());
        names.add(Terms.text(sample.name()));
      }
    }
    Area place = canvas.publish(terms);
    for (int i = 0; i < SIZE; i++) {
      String cell = place.part(i, 0, 1, 1).on(canvas.name());
      Term plain = Term.of(terms.get(i).cell());
      // Blank, and not an error, once the sheet is deleted.
      String formula = "IFERROR(IF(%1$s=\"\",\"\",%1$s),\"\")".formatted(cell);
      terms.set(i, canvas.isLive() ? new Term(formula, plain.cell()) : plain);
    }
    return new Digest(terms, names);
  }

  Term value(Role role) {
    return terms.get(ROLES.indexOf(role));
  }

  Term name() {
    return terms.get(NAME);
  }

  /** Each sentence follows a space. */
  Term warnings() {
    return terms.get(WARNINGS);
  }

  Term median(int sample) {
    return terms.get(MEDIANS + sample);
  }
}
