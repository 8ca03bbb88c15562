package org.midrank.cells;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Group labels and names: text or numbers, matched without regard to case and outer spaces. */
public final class Labels {
  /** As many as the tests of several samples take. */
  public static final int MOST_GROUPS = 199;

  private Labels() {}

  /**
   * A cell as trimmed text.
   *
   * @throws InputException for an error cell
   */
  public static String text(Cell cell) {
    if (cell instanceof Cell.Failure failure) {
      throw new InputException(
          failure.code(), "a label or option is an error: " + failure.reason());
    }
    return cell instanceof Cell.Numeric number
        ? Words.exact(number.value())
        : NumberText.trim(((Cell.Text) cell).value());
  }

  /** What two labels share when they name one group; empty for a blank. */
  public static String key(Cell cell) {
    // Upper case first, so that ß meets SS.
    return Words.composed(text(cell)).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  /**
   * Finds two labels that name different groups, yet are probably one, typed twice: they differ
   * only in inner spaces, a closing full stop or the width of their letters.
   *
   * @return the places of the first such pair in the list; or nothing
   */
  public static List<Integer> lookalikes(List<Cell> labels) {
    Map<String, Integer> seen = new HashMap<>();
    for (int i = 0; i < labels.size(); i++) {
      String loose =
          Normalizer.normalize(key(labels.get(i)), Normalizer.Form.NFKC)
              .replaceAll("\\s|[.,;:]$", "");
      Integer earlier = seen.putIfAbsent(loose, i);
      if (earlier != null) {
        return List.of(earlier, i);
      }
    }
    return List.of();
  }
}
