package org.midrank.formula;

import java.util.List;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Several ranges as one argument, as in {@code SUM((A1:A3,C1:C3))} or {@code SUM(Jan:Mar!B2)}. */
record Union(List<Range> ranges) implements ValueEval {}
