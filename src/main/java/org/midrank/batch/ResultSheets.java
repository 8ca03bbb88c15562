package org.midrank.batch;

import java.util.ArrayList;
import java.util.List;
import org.midrank.analysis.Result;
import org.midrank.files.WorkbookException;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.draw.SheetDrawer;
import org.midrank.sheet.Edition;
import org.midrank.sheet.Overview;
import org.midrank.sheet.ResultSheet;

/** Adds result sheets to a workbook. */
public final class ResultSheets {
  private ResultSheets() {}

  /**
   * Adds a marked sheet for each result, behind an overview if there are several. Call {@link
   * Draft#removeResultSheets} first, so that they take the names of those they replace.
   */
  public static void add(Draft draft, List<Result> results, Edition edition)
      throws WorkbookException {
    List<ResultSheet> sheets = new ArrayList<>();
    for (Result result : results) {
      sheets.add(ResultSheet.of(draft.reserveName(result.sheetName()), result, edition));
    }
    SheetDrawer drawer = new SheetDrawer(draft.styles());
    if (sheets.size() > 1) {
      draft.addResultSheet(
          drawer.draw(Overview.of(draft.reserveName(Overview.NAME), sheets, edition)));
    }
    for (ResultSheet sheet : sheets) {
      draft.addResultSheet(drawer.draw(sheet.model()));
    }
  }
}
