package org.midrank.sheet;

import java.util.List;
import java.util.StringJoiner;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Term;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;

/** The spreadsheet's own functions and operators, on terms. */
final class Terms {
  private Terms() {}

  /** A chart leaves out an error, but would draw text as a number. */
  static Term numeric(Term term) {
    return orElse(term, new Term("NA()", Cell.empty()));
  }

  /** The term if it is a number, else the other. */
  static Term orElse(Term term, Term other) {
    return new Term(
        "IF(ISNUMBER(" + term.formula() + ")," + term.formula() + "," + other.formula() + ")",
        term.cell() instanceof Cell.Numeric ? term.cell() : other.cell());
  }

  static Term when(String condition, boolean holds, Term then, Term otherwise) {
    return new Term(
        "IF(" + condition + "," + then.formula() + "," + otherwise.formula() + ")",
        holds ? then.cell() : otherwise.cell());
  }

  /**
   * The condition that a term is some text. Calc finds an add-in's text equal to no other, until it
   * has been joined to one.
   */
  static String reads(Term term, String text) {
    return term.formula() + "&\"\"=" + Term.of(text).formula();
  }

  static Term plus(Term one, Term other) {
    return operation(one, "+", other, one.number() + other.number());
  }

  static Term minus(Term one, Term other) {
    return operation(one, "-", other, one.number() - other.number());
  }

  static Term times(Term one, Term other) {
    return operation(one, "*", other, one.number() * other.number());
  }

  static Term over(Term one, Term other) {
    return operation(one, "/", other, one.number() / other.number());
  }

  private static Term operation(Term one, String sign, Term other, double value) {
    return of(
        "(" + one.formula() + sign + other.formula() + ")", Cell.of(value), List.of(one, other));
  }

  static Term least(List<Term> terms) {
    return extreme("MIN", -1, terms);
  }

  static Term greatest(List<Term> terms) {
    return extreme("MAX", 1, terms);
  }

  private static Term extreme(String function, double sign, List<Term> terms) {
    double most = Double.NEGATIVE_INFINITY;
    StringJoiner formula = new StringJoiner(",", function + "(", ")");
    for (Term term : terms) {
      most = Math.max(most, sign * term.number());
      formula.add(term.formula());
    }
    return of(formula.toString(), Cell.of(sign * most), terms);
  }

  /** The texts, one after the other. */
  static Term joined(Term... parts) {
    StringJoiner formula = new StringJoiner("&");
    StringBuilder text = new StringBuilder();
    for (Term part : parts) {
      if (!part.equals(Term.OMITTED)) {
        formula.add(part.formula());
        text.append(text(part));
      }
    }
    return of(formula.toString(), Cell.of(text.toString()), List.of(parts));
  }

  static Term without(Term text, String part) {
    return of(
        "SUBSTITUTE(" + text.formula() + "," + Term.of(part).formula() + ",\"\")",
        Cell.of(text(text).replace(part, "")),
        List.of(text));
  }

  /** A name as a chart has room for it; empty text for an error. */
  static Term cut(Term name, int longest) {
    String text = text(name);
    if (name.isConstant()) {
      return Term.of(Naming.cut(text, longest));
    }
    return new Term(
        "IFERROR(IF(LEN(%1$s)>%2$s,LEFT(%1$s,%2$s-1)&\"…\",%1$s&\"\"),\"\")"
            .formatted(name.formula(), Integer.toString(longest)),
        Cell.of(text.length() > longest ? text.substring(0, longest - 1) + "…" : text));
  }

  /** What is made of constants needs no formula. */
  private static Term of(String formula, Cell value, List<Term> parts) {
    return parts.stream().allMatch(Term::isConstant) ? Term.of(value) : new Term(formula, value);
  }

  static String text(Term term) {
    return term.cell() instanceof Cell.Text text ? text.value() : Labels.text(term.cell());
  }
}
