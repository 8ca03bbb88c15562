package org.midrank.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.apache.xmlbeans.impl.schema.DocumentFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.midrank.analysis.Result;
import org.midrank.cells.Cell;
import org.midrank.files.Cells;
import org.midrank.files.Sheet;
import org.midrank.files.Workbook;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.Origin;
import org.midrank.files.xlsx.draw.SheetDrawer;
import org.midrank.formula.Calculator;
import org.midrank.sheet.DataSheet;
import org.midrank.sheet.Edition;
import org.midrank.sheet.Gallery;
import org.midrank.sheet.Overview;
import org.midrank.sheet.ResultSheet;
import org.midrank.sheet.model.SheetModel;
import org.midrank.sheet.model.SheetModel.Entry;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.WsDrDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.StyleSheetDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;

class ResultSheetsTest {
  private static final Map<String, DocumentFactory<? extends XmlObject>> SCHEMAS =
      Map.of(
          "xl/workbook.xml", WorkbookDocument.Factory,
          "xl/styles.xml", StyleSheetDocument.Factory,
          "xl/worksheets/sheet.xml", WorksheetDocument.Factory,
          "xl/drawings/drawing.xml", WsDrDocument.Factory,
          "xl/charts/chart.xml", ChartSpaceDocument.Factory);

  private static Path plain;
  private static Path live;

  @BeforeAll
  static void write(@TempDir Path folder) throws Exception {
    plain = GalleryFile.write(folder, new Edition(false, false));
    live = GalleryFile.write(folder, Edition.BRIEF_LIVE);
  }

  @Test
  void everyPartIsValid() throws Exception {
    for (Path file : List.of(plain, live)) {
      List<String> kinds = new ArrayList<>();
      try (ZipFile zip = new ZipFile(file.toFile())) {
        for (ZipEntry part : Collections.list(zip.entries())) {
          String kind = part.getName().replaceAll("\\d", "");
          if (kind.matches("xl/.*\\.xml")) {
            List<XmlError> errors = new ArrayList<>();
            try (InputStream xml = zip.getInputStream(part)) {
              SCHEMAS.get(kind).parse(xml).validate(new XmlOptions().setErrorListener(errors));
            }
            assertThat(errors).as(part.getName()).isEmpty();
            kinds.add(kind);
          }
        }
      }
      assertThat(kinds).containsAll(SCHEMAS.keySet());
    }
  }

  @Test
  void anotherReaderFollowsTheLinksAndFindsUsersTextAsText() throws Exception {
    try (InputStream in = Files.newInputStream(plain);
        XSSFWorkbook book = new XSSFWorkbook(in)) {
      List<? extends Hyperlink> links = book.getSheet(Overview.NAME).getHyperlinkList();
      assertThat(links).hasSize(book.getNumberOfSheets() - 2);
      List<XSSFCell> titles = new ArrayList<>();
      for (Hyperlink link : links) {
        String name = link.getAddress().replaceAll("^'|'!A1$", "").replace("''", "'");
        titles.add(book.getSheet(name).getRow(0).getCell(0));
        assertThat(book.getPrintArea(book.getSheetIndex(name))).contains("$A$1:$F$");
      }
      assertThat(titles)
          .filteredOn(title -> title.getStringCellValue().startsWith("=SUM(A1) <&>"))
          .singleElement()
          .matches(title -> title.getCellStyle().getQuotePrefixed());
    }
  }

  @Test
  void resultSheetsCarryTheMark() throws Exception {
    try (Workbook book = Workbook.open(plain)) {
      assertThat(book.sheets())
          .filteredOn(sheet -> !sheet.isResult())
          .extracting(Sheet::name)
          .containsExactly(DataSheet.NAME);
    }
  }

  @Test
  void batchComputesEveryLiveValueAgain(@TempDir Path folder) throws Exception {
    Gallery gallery = new Gallery();
    List<SheetModel> models = new ArrayList<>();
    for (Edition edition : List.of(new Edition(false, true), Edition.BRIEF_LIVE)) {
      List<ResultSheet> sheets = new ArrayList<>();
      for (Result result : gallery.results()) {
        sheets.add(ResultSheet.of("Result " + (models.size() + sheets.size()), result, edition));
      }
      sheets.forEach(sheet -> models.add(sheet.model()));
      models.add(Overview.of("Overview " + models.size(), sheets, edition));
    }
    Path file = folder.resolve("wiped.xlsx");
    try (Workbook empty = Workbook.empty()) {
      Draft draft = new Draft(empty);
      SheetDrawer drawer = new SheetDrawer(draft.styles());
      draft.addSheet(drawer.draw(gallery.data.model()));
      models.forEach(model -> draft.addSheet(drawer.draw(wiped(model))));
      draft.save(file, Origin.USER);
    }
    try (Workbook book = Workbook.open(file)) {
      Calculator calculator = new Calculator(book);
      assertThat(calculator.recompute()).isEmpty();
      for (SheetModel model : models) {
        Cells cells = calculator.cells(book.sheet(model.name()).orElseThrow());
        for (Entry entry : model.cells()) {
          assertThat(cells.cell(entry.row(), entry.column()))
              .as("%s: %s", model.name(), entry)
              .isEqualTo(entry.value());
        }
      }
    }
  }

  /** The sheet with a wrong value stored for each formula that depends on a Midrank function. */
  private static SheetModel wiped(SheetModel sheet) {
    List<Entry> cells = new ArrayList<>();
    for (Entry entry : sheet.cells()) {
      boolean computed =
          !entry.formula().isEmpty()
              || sheet.arrays().stream()
                  .anyMatch(a -> a.range().contains(entry.row(), entry.column()));
      // The names on an overview are constants of the other sheets.
      boolean named = sheet.name().startsWith("Overview") && entry.value() instanceof Cell.Text;
      cells.add(
          computed && !named && !entry.formula().startsWith("ROWS(")
              ? new Entry(entry.row(), entry.column(), Cell.of(-77), entry.formula(), entry.style())
              : entry);
    }
    return new SheetModel(
        sheet.name(),
        cells,
        sheet.arrays(),
        sheet.columnWidths(),
        sheet.rowHeights(),
        sheet.merges(),
        sheet.links(),
        sheet.menus(),
        List.of(),
        sheet.page());
  }
}
