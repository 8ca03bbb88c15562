package org.midrank.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.midrank.cells.Aggregate;
import org.midrank.cells.SummaryLabel;

/** The rows of a table that carry a word such as "Total" in a column of labels. */
final class RowLabels {
  /** A word on more than this share of the rows is an answer or a group, such as N beside Y. */
  private static final double MOST_SHARE = 0.4;

  private static final Pattern QUARTILE =
      Pattern.compile(
          "(?i)q[13]|[27]5 ?%|.{0,12}(?:quartil|percentil|perzentil).{0,12}|(?:1st|3rd) qu\\.?");

  private static final int MOST_REMEMBERED = 1000;

  /** Texts that are known to be no label; a group's name recurs on every row. */
  private final Set<String> ordinary = new HashSet<>();

  private final Band body;
  private final Map<Integer, SummaryLabel.Found> found = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();

  RowLabels(Band body, Profile profile) {
    this.body = body;
    for (int place = 0; place < body.size(); place++) {
      Row row = body.row(place);
      for (int cell = 0; cell < row.size(); cell++) {
        if (row.content(cell) == Content.TEXT
            && at(place).isEmpty()
            && !isAboveItsNumber(row, cell, profile)
            && !standsBeside(row, cell, profile)) {
          read(place, row, cell);
        }
      }
    }
    found.keySet().removeIf(place -> isCommon(keyAt(place)));
    for (int place : Set.copyOf(found.keySet())) {
      if (at(place).orElseThrow().label().aggregate() == Aggregate.MEDIAN) {
        readQuartile(place - 1, profile);
        readQuartile(place + 1, profile);
      }
    }
  }

  /** Q1 is an id or a quarter, except beside a median and among other kinds of name. */
  private void readQuartile(int place, Profile profile) {
    if (place >= 0 && place < body.size()) {
      Row row = body.row(place);
      if (QUARTILE.matcher(row.text(0)).matches()
          && (profile.isUnusual(row) || profile.labelOf(row) != Profile.Label.FITS)) {
        SummaryLabel label = new SummaryLabel(Aggregate.OTHER, true);
        found.put(place, new SummaryLabel.Found(label, 0, row.text(0)));
      }
    }
  }

  private void read(int place, Row row, int cell) {
    String text = row.text(cell);
    if (isShortId(text) || ordinary.contains(text)) {
      return;
    }
    Optional<SummaryLabel> label = SummaryLabel.of(text);
    if (label.isEmpty() && ordinary.size() < MOST_REMEMBERED) {
      ordinary.add(text);
    }
    if (label.isPresent()) {
      String key = key(row.column(cell), text);
      uses.merge(key, 1, Integer::sum);
      // Once a word is known to be common, it must not hide a real label further to the right.
      if (!isCommon(key)) {
        found.put(place, new SummaryLabel.Found(label.get(), cell, text));
      }
    }
  }

  /** Such as P17, which fills whole columns and is never a summary's label. */
  private static boolean isShortId(String text) {
    boolean id = text.length() > 1 && text.charAt(0) >= 'A' && text.charAt(0) <= 'Z';
    for (int i = 1; id && i < text.length(); i++) {
      id = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    return id;
  }

  /** In a column of numbers, "Mean" may label the cell below it, and not its row. */
  private static boolean isAboveItsNumber(Row row, int cell, Profile profile) {
    int column = row.column(cell);
    return profile.holdsMeasurements(column)
        && ColumnFeet.isLoneNumber(row.cells(), row.index() + 1, column);
  }

  /** To the right of a case's numbers, "Mean" labels the figure beside it, and not the case. */
  static boolean standsBeside(Row row, int label, Profile profile) {
    for (int cell = 0; cell < label && label + 1 < row.size(); cell++) {
      if (row.content(cell) == Content.NUMBER && profile.holdsMeasurements(row.column(cell))) {
        return true;
      }
    }
    return false;
  }

  private boolean isCommon(String key) {
    int count = uses.getOrDefault(key, 0);
    return count > 2 && count > MOST_SHARE * body.size();
  }

  Optional<SummaryLabel.Found> at(int place) {
    return found.isEmpty() ? Optional.empty() : Optional.ofNullable(found.get(place));
  }

  /** Whether the row at a place has such a label too, and another one in the same column. */
  boolean isOtherAt(int place, SummaryLabel.Found than) {
    return at(place)
        .filter(other -> other.cell() == than.cell())
        .filter(other -> other.label().aggregate() != than.label().aggregate())
        .isPresent();
  }

  /** What the same label in the same column has in common. */
  String keyAt(int place) {
    SummaryLabel.Found label = at(place).orElseThrow();
    return key(body.row(place).column(label.cell()), label.text());
  }

  boolean recurs(String key) {
    return uses.getOrDefault(key, 0) > 1;
  }

  void forget(Set<String> keys) {
    found.keySet().removeIf(place -> keys.contains(keyAt(place)));
  }

  private static String key(int column, String text) {
    return column + " " + text.toLowerCase(Locale.ROOT);
  }
}
