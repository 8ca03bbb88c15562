package org.midrank.coursework.templates;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.files.Cells;
import org.midrank.files.Sheet;
import org.midrank.files.Workbook;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.NewSheet;
import org.midrank.files.xlsx.Origin;
import org.midrank.files.xlsx.Styles;
import org.midrank.files.xlsx.Xml;
import org.midrank.files.xlsx.draw.SheetDrawer;
import org.midrank.formula.Calculator;
import org.midrank.formula.FormulaProblem;
import org.midrank.sheet.model.Look;

/** Writes a template as an .xlsx file, with the value of every formula stored. */
final class XlsxTemplate {
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";

  private XlsxTemplate() {}

  /** Saves twice: without values, for the batch engine to compute, and then with them. */
  static void write(Template template, Path file) throws IOException {
    save(template, List.of(), file);
    List<Grid.Cells> values = new ArrayList<>();
    try (Workbook bare = Workbook.open(file)) {
      Calculator calculator = new Calculator(bare);
      List<FormulaProblem> problems = calculator.recompute();
      if (!problems.isEmpty()) {
        throw new IOException(template.file() + ": " + problems.get(0).message());
      }
      for (Sheet sheet : bare.sheets()) {
        Cells cells = calculator.cells(sheet);
        values.add(cells::cell);
      }
    }
    save(template, values, file);
    describe(template, file);
  }

  private static void save(Template template, List<Grid.Cells> values, Path file)
      throws IOException {
    try (Workbook empty = Workbook.empty()) {
      Draft draft = new Draft(empty);
      SheetDrawer drawer = new SheetDrawer(draft.styles());
      for (int i = 0; i < template.sheets().size(); i++) {
        TemplateSheet form = template.sheets().get(i);
        NewSheet drawn =
            drawer.draw(
                form.model(values.isEmpty() ? (row, column) -> Cell.empty() : values.get(i)));
        String xml = values.isEmpty() ? drawn.xml().replace("<v></v>", "") : drawn.xml();
        // A4; an .ots would otherwise keep the paper of the machine that built it.
        xml = insert(xml, "paperSize=\"9\" ", "fitToHeight=");
        xml =
            insert(
                xml,
                rules(form, draft.styles()),
                xml.contains("<dataValidations") ? "<dataValidations" : "<printOptions");
        draft.addSheet(new NewSheet(drawn.name(), xml, drawn.related(), drawn.names()));
      }
      draft.save(file, Origin.USER);
    }
  }

  private static String rules(TemplateSheet form, Styles styles) {
    Map<Area, StringBuilder> byRange = new LinkedHashMap<>();
    int priority = 1;
    for (TemplateSheet.Rule rule : form.rules()) {
      byRange
          .computeIfAbsent(rule.range(), range -> new StringBuilder())
          .append(
              "<cfRule type=\"expression\" dxfId=\"%s\" priority=\"%s\"><formula>%s</formula></cfRule>"
                  .formatted(
                      styles.differentialFormat(rule.highlight().xml()),
                      priority++,
                      Xml.escape(rule.condition())));
    }
    StringBuilder xml = new StringBuilder();
    byRange.forEach(
        (range, rules) ->
            xml.append(
                "<conditionalFormatting sqref=\"%s\">%s</conditionalFormatting>"
                    .formatted(range, rules)));
    return xml.toString();
  }

  /** Sets what belongs to the whole workbook. The .ots takes over the title. */
  private static void describe(Template template, Path file) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Files.writeString(
          Files.createDirectories(zip.getPath("docProps")).resolve("core.xml"),
          Xml.DECLARATION
              + "<cp:coreProperties xmlns:cp=\"%smetadata/core-properties\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>%s</dc:title></cp:coreProperties>"
                  .formatted(PACKAGE, Xml.escape(template.title())));
      insert(
          zip.getPath("[Content_Types].xml"),
          "<Override PartName=\"/docProps/core.xml\" ContentType=\"application/vnd.openxmlformats-package.core-properties+xml\"/>",
          "</Types>");
      insert(
          zip.getPath("_rels/.rels"),
          "<Relationship Id=\"core\" Type=\"%srelationships/metadata/core-properties\" Target=\"docProps/core.xml\"/>"
              .formatted(PACKAGE),
          "</Relationships>");
      // Under a conditional format Calc falls back on the default font and alignment.
      Path styles = zip.getPath("xl/styles.xml");
      String font = "<sz val=\"%s\"/><name val=\"%s\"/></font>";
      String xml =
          replace(
              Files.readString(styles),
              font.formatted(11, "Calibri"),
              font.formatted(Look.TEXT.points(), Look.FONT));
      Files.writeString(
          styles,
          replace(
              xml, "/></cellStyleXfs>", "><alignment vertical=\"center\"/></xf></cellStyleXfs>"));
      // Excel recalculates a file that names an older engine than its own, or none.
      insert(zip.getPath("xl/workbook.xml"), "<calcPr calcId=\"999999\"/>", "</workbook>");
    }
  }

  private static void insert(Path part, String xml, String before) throws IOException {
    Files.writeString(part, insert(Files.readString(part), xml, before));
  }

  private static String insert(String whole, String xml, String before) {
    return replace(whole, before, xml + before);
  }

  private static String replace(String whole, String old, String replacement) {
    if (!whole.contains(old)) {
      throw new IllegalStateException("the drawn workbook no longer has " + old);
    }
    return whole.replace(old, replacement);
  }
}
