package org.midrank.coursework.marking;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;
import org.midrank.coursework.exercise.Numbers;
import org.midrank.coursework.exercise.Question;
import org.midrank.stats.Values;

/**
 * What was read from a workbook that was handed in.
 *
 * @param file as the teacher is told it
 * @param id empty if it has none
 * @param code of the assignment that it was handed out for; empty if that was deleted
 * @param data the cells of each sample; none where its name is gone
 * @param answers without those whose names are gone
 * @param saved when it was saved, by its own word if it says
 * @param changed when the file was last changed, which copying may have altered
 */
public record Submission(
    String file,
    String id,
    String code,
    List<List<Cell>> data,
    Map<Question, Cell> answers,
    Instant saved,
    Instant changed) {

  /** Whether it still has those data. Sorting them, as one does to rank, is no change. */
  boolean holds(List<Values> samples, boolean inRows) {
    return sorted(
            data.stream().map(cells -> cells.stream().map(Submission::text).toList()).toList(),
            inRows)
        .equals(contents(samples, inRows));
  }

  /** What is the same for two sets of data that differ only in their order. */
  public static List<String> contents(List<Values> samples, boolean inRows) {
    return sorted(
        samples.stream()
            .map(sample -> Arrays.stream(Numbers.of(sample)).mapToObj(Words::exact).toList())
            .toList(),
        inRows);
  }

  private static String text(Cell cell) {
    if (cell instanceof Cell.Text typed && !Double.isNaN(NumberText.read(typed.value()).value())) {
      return Words.exact(NumberText.read(typed.value()).value());
    }
    return cell instanceof Cell.Failure ? "error" : Labels.text(cell);
  }

  /** Each value, or each row, as text. */
  private static List<String> sorted(List<List<String>> columns, boolean inRows) {
    Map<String, String> items = new HashMap<>();
    for (int column = 0; column < columns.size(); column++) {
      for (int row = 0; row < columns.get(column).size(); row++) {
        String value = columns.get(column).get(row);
        if (!value.isEmpty()) {
          items.merge(
              row + (inRows ? "" : " " + column), column + ":" + value + " ", String::concat);
        }
      }
    }
    return items.values().stream().sorted().toList();
  }
}
