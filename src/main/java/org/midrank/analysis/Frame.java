package org.midrank.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.tables.Source;

/** The columns of one request, read and checked, by the fields that named them. */
record Frame(Map<Field, List<ReadColumn>> columns, Reading reading) {
  List<ReadColumn> all(Field field) {
    return columns.getOrDefault(field, List.of());
  }

  Optional<ReadColumn> one(Field field) {
    return all(field).stream().findFirst();
  }

  /** The data, and then the column that they are compared with. */
  List<ReadColumn> measures() {
    return Stream.concat(all(Field.DATA).stream(), all(Field.VERSUS).stream()).toList();
  }

  /** The rows that have a label. */
  Frame only(ReadColumn labels, Cell label) {
    List<Source> together = new ArrayList<>(reading.sources());
    Source source = labels.source();
    String key = Labels.key(label);
    List<Integer> others =
        IntStream.rangeClosed(source.range().firstRow(), source.range().lastRow())
            .filter(row -> !Labels.key(source.at(row, source.range().firstColumn())).equals(key))
            .boxed()
            .toList();
    together.add(new Source("", source.sheet(), source.range(), source.cells(), others));
    Map<Field, List<ReadColumn>> kept = new EnumMap<>(columns);
    kept.replaceAll(
        (field, all) ->
            all.stream()
                .map(one -> new ReadColumn(one.source(), SourceTerms.of(one.source(), together)))
                .toList());
    String note =
        "Only the rows in which %s is %s were read."
            .formatted(labels.name(), Words.quote(Labels.text(label)));
    return new Frame(kept, reading.withNotes(List.of(note)));
  }
}
