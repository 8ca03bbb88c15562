package org.midrank.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.midrank.cells.Scale;
import org.midrank.cells.Words;
import org.midrank.tables.Source;

/**
 * What was read for an analysis, for its result sheet.
 *
 * @param sources the ranges, the values first
 * @param facts what became of the cells, such as which were counted as successes
 * @param notes sentences on what was left out in finding the data, such as a row of totals
 * @param warnings sentences on why this may not be the question that the user meant
 * @param subset the conditions on the rows, such as {@code Site = North}; or empty text
 * @param scale the coding, where the answers were words
 * @param numberFormat the format code of the values' cells; empty text where they have none
 * @param counted whether the values came with their counts
 */
public record Reading(
    List<Source> sources,
    List<Fact> facts,
    List<String> notes,
    List<String> warnings,
    String subset,
    Optional<Scale> scale,
    String numberFormat,
    boolean counted) {
  /** A row of a result sheet. */
  public record Fact(String label, String text) {}

  private static final int MOST_LISTED = 20;

  static Reading of(List<Source> sources, String numberFormat, boolean counted) {
    return new Reading(
        sources, List.of(), List.of(), List.of(), "", Optional.empty(), numberFormat, counted);
  }

  /** The sheet that the data are on, or empty text. */
  String sheet() {
    return sources.isEmpty() ? "" : sources.get(0).sheet();
  }

  Reading with(String label, String text) {
    return new Reading(
        sources,
        plus(facts, List.of(new Fact(label, text))),
        notes,
        warnings,
        subset,
        scale,
        numberFormat,
        counted);
  }

  Reading withNotes(List<String> more) {
    return new Reading(
        sources, facts, plus(notes, more), warnings, subset, scale, numberFormat, counted);
  }

  Reading withWarnings(List<String> more) {
    return new Reading(
        sources, facts, notes, plus(warnings, more), subset, scale, numberFormat, counted);
  }

  Reading coded(Scale coding) {
    return new Reading(sources, facts, notes, warnings, subset, Optional.of(coding), "", counted);
  }

  Reading withSubset(String conditions) {
    return new Reading(sources, facts, notes, warnings, conditions, scale, numberFormat, counted);
  }

  /** Such as {@code a, b and 12 more}. */
  public static String some(List<String> items) {
    List<String> listed = new ArrayList<>(items.subList(0, Math.min(items.size(), MOST_LISTED)));
    if (items.size() > MOST_LISTED) {
      listed.add((items.size() - MOST_LISTED) + " more");
    }
    return Words.list(listed, "and");
  }

  private static <T> List<T> plus(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  /** Without those on skipped words. */
  public List<String> warningsOnDesign() {
    return warnings.stream().filter(one -> !one.startsWith(ValueWarnings.ON_WORDS)).toList();
  }
}
