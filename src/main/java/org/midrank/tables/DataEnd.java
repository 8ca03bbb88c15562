package org.midrank.tables;

import org.midrank.tables.Profile.Label;

/** Finds, from the bottom up, where a table's cases end and its totals and notes may begin. */
record DataEnd(Band body, Profile profile, SummaryFormulas formulas, RowLabels labels) {
  /** A block of more rows than this, without labels that say otherwise, is data. */
  static final int MOST_BELOW = 6;

  /** The place after the last row that is surely a case. */
  int find() {
    int block = 0;
    for (int place = body.size() - 1; place > 0; place--) {
      Row row = body.row(place);
      boolean wordless = profile.valueColumns() > 0 && !row.hasValues();
      if (labels.at(place).isPresent()
          || formulas.isIn(row)
          || wordless
          || Notes.isBelow(row, profile, body.gapBefore(place))) {
        if (block > 0 && !body.gapBefore(place + 1) && !isSure(place)) {
          return place + block + 1;
        }
        block = 0;
      } else if (profile.labelOf(row) == Label.FITS || ++block > MOST_BELOW) {
        return place + Math.max(1, block + (block > MOST_BELOW ? 0 : 1));
      } else if (body.gapBefore(place)) {
        block = 0;
      }
    }
    return block + 1;
  }

  /**
   * Whether the row is no case whatever its numbers, so that what follows it may be none either.
   */
  private boolean isSure(int place) {
    return formulas.isIn(body.row(place))
        || labels
            .at(place)
            .filter(f -> f.label().sure() && !f.label().aggregate().isSum())
            .isPresent()
        || (body.gapBefore(place)
            && (labels.at(place).isPresent() || profile.labelOf(body.row(place + 1)) == Label.ODD));
  }
}
