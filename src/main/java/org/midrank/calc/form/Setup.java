package org.midrank.calc.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One way to read a table.
 *
 * @param meaning what it takes the table for, as a clause short enough for a button
 * @param list where its columns are from, if not from the selected table
 */
record Setup(
    Arrangement arrangement,
    String meaning,
    Map<FormField, List<Candidate>> columns,
    Optional<ColumnList> list) {
  /** With the samples in the fields that the arrangement has for them. */
  static Setup of(Arrangement arrangement, String meaning, List<Candidate> samples) {
    return new Setup(
        arrangement,
        meaning,
        arrangement.has(FormField.SECOND_COLUMN)
            ? Map.of(
                FormField.FIRST_COLUMN,
                samples.subList(0, 1),
                FormField.SECOND_COLUMN,
                samples.subList(1, 2))
            : Map.of(FormField.VALUES, samples),
        Optional.empty());
  }

  Setup with(FormField field, List<Candidate> chosen) {
    Map<FormField, List<Candidate>> all = new HashMap<>(columns);
    all.put(field, chosen);
    return new Setup(arrangement, meaning, all, list);
  }

  Setup from(ColumnList own) {
    return new Setup(arrangement, meaning, columns, Optional.of(own));
  }

  boolean uses(Candidate column) {
    return columns.values().stream().anyMatch(chosen -> chosen.contains(column));
  }
}
