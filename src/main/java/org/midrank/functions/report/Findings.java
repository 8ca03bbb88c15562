package org.midrank.functions.report;

import java.util.List;
import java.util.stream.Stream;

/** The outcome of an analysis, in words. */
public interface Findings {
  /** One sentence for someone who knows no statistics. */
  String finding();

  /** One sentence in APA style. */
  String apa();

  /** Whole sentences on the data or the design: the result may answer another question. */
  default List<String> cautions() {
    return List.of();
  }

  /** Whole sentences on the method. */
  List<String> warnings();

  /** The option word of the method that ran; empty when there is no test. */
  String methodWord();

  static List<String> both(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
