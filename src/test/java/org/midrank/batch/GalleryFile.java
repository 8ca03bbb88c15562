package org.midrank.batch;

import java.nio.file.Path;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.Origin;
import org.midrank.files.xlsx.draw.SheetDrawer;
import org.midrank.sheet.Edition;
import org.midrank.sheet.Gallery;

/** Writes every kind of result sheet, for the tests and to look at. */
public final class GalleryFile {
  private GalleryFile() {}

  /** Writes a workbook for each edition into the folder that is named. */
  public static void main(String[] arguments) throws WorkbookException {
    for (Edition edition : Gallery.EDITIONS) {
      write(Path.of(arguments[0]), edition);
    }
  }

  static Path write(Path folder, Edition edition) throws WorkbookException {
    Path file =
        folder.resolve(
            (edition.brief() ? "brief-" : "full-") + (edition.live() ? "live.xlsx" : "plain.xlsx"));
    Gallery gallery = new Gallery();
    try (Workbook workbook = Workbook.empty()) {
      Draft draft = new Draft(workbook);
      draft.addSheet(new SheetDrawer(draft.styles()).draw(gallery.data.model()));
      ResultSheets.add(draft, gallery.results(), edition);
      draft.save(file, Origin.OUTPUT);
    }
    return file;
  }
}
