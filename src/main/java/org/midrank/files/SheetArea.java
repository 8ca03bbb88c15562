package org.midrank.files;

import org.midrank.cells.Area;

/** A range on a sheet. */
public record SheetArea(Sheet sheet, Area area) {
  /** As a formula writes it, such as {@code 'Ward''s data'!$B$2:$B$10}. */
  public String absolute() {
    return area.on(sheet.name());
  }
}
