package org.midrank.coursework.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.midrank.stats.Values;

/**
 * The teacher's own data, from which each student gets a part.
 *
 * @param file the workbook's name
 * @param nullValue as in {@link TestTerms}
 */
public record OwnData(String file, List<String> names, List<Values> samples, double nullValue) {
  /** Whole rows or single values, none of them twice. */
  List<Values> part(Random dice, List<Integer> sizes, boolean inRows) {
    List<Values> parts = new ArrayList<>();
    int[] rows = {};
    for (int i = 0; i < samples.size(); i++) {
      Values sample = samples.get(i);
      if (i == 0 || !inRows) {
        rows = dice.ints(0, sample.size()).distinct().limit(sizes.get(i)).toArray();
      }
      parts.add(Values.of(Arrays.stream(rows).mapToDouble(sample::get).toArray()));
    }
    return parts;
  }
}
