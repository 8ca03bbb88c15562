package org.midrank.batch;

import java.nio.file.Path;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.Origin;
import org.midrank.files.xlsx.draw.SheetDrawer;
import org.midrank.sheet.Gallery;

/** Writes every kind of result sheet, for the tests and to look at. */
public final class GalleryFile {
  private GalleryFile() {}

  /** Writes {@code plain.xlsx} and {@code live.xlsx} into the folder that is named. */
  public static void main(String[] arguments) throws WorkbookException {
    write(Path.of(arguments[0]), false);
    write(Path.of(arguments[0]), true);
  }

  static Path write(Path folder, boolean live) throws WorkbookException {
    Path file = folder.resolve(live ? "live.xlsx" : "plain.xlsx");
    Gallery gallery = new Gallery();
    try (Workbook workbook = Workbook.empty()) {
      Draft draft = new Draft(workbook);
      draft.addSheet(new SheetDrawer(draft.styles()).draw(gallery.data.model()));
      ResultSheets.add(draft, gallery.results(), live);
      draft.save(file, Origin.OUTPUT);
    }
    return file;
  }
}
