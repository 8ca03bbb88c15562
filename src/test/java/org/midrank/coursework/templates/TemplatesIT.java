package org.midrank.coursework.templates;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.frame.XDocumentTemplates;
import com.sun.star.ucb.XSimpleFileAccess;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.midrank.calc.Office;
import org.midrank.calc.Profile;
import org.midrank.calc.Spreadsheet;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.files.Sheet;
import org.midrank.files.Workbook;

/** The built templates: a teacher's {@code midrank fill} gives what a student's Calc shows. */
class TemplatesIT {
  private static final Path BUILT = Path.of("target/templates").toAbsolutePath();
  static final List<Typed> COURSEWORK = Coursework.all();

  @TempDir private static Path folder;

  /** Types each input into the .xlsx, and into an .xlsx that Calc saved from the .ots. */
  @BeforeAll
  static void fillTheFolder() throws Exception {
    Path handedIn = Files.createDirectory(folder.resolve("handed in"));
    for (Template template : Typed.TEMPLATES) {
      try (Spreadsheet book = Office.shared().open(ots(template))) {
        book.saveAs(folder.resolve(template.file() + ".xlsx"));
      }
    }
    for (Typed typed : COURSEWORK) {
      String name = typed.template().file() + ".xlsx";
      typed.into(BUILT.resolve(name), handedIn.resolve(typed + ".xlsx"));
      if (isAlsoSavedByCalc(typed)) {
        typed.into(folder.resolve(name), handedIn.resolve(typed + " from Calc.xlsx"));
      }
    }
    Path log = folder.resolve("fill.log");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process fill =
        new ProcessBuilder(
                java, "-jar", "target/midrank.jar", "fill", handedIn.toString(), "--in-place")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int exitCode = fill.waitFor();
    assertThat(exitCode).as(Files.readString(log)).isZero();
  }

  @ParameterizedTest
  @FieldSource("COURSEWORK")
  void everyCellIsTheSameInBothHostsAndNoneIsAnError(Typed typed) throws Exception {
    try (Spreadsheet book = Office.shared().open(ots(typed.template()))) {
      typed.into(book);
      assertSame(book, folder.resolve("handed in/" + typed + ".xlsx"));
      if (isAlsoSavedByCalc(typed)) {
        assertSame(book, folder.resolve("handed in/" + typed + " from Calc.xlsx"));
      }
    }
  }

  @ParameterizedTest
  @FieldSource("org.midrank.coursework.templates.Typed#TEMPLATES")
  void storedValuesAreThoseOfARecalculation(Template template) throws Exception {
    try (Spreadsheet book = Office.shared().open(ots(template))) {
      Path xlsx = BUILT.resolve(template.file() + ".xlsx");
      assertSame(book, xlsx);
      book.recalculate();
      assertSame(book, xlsx);
    }
  }

  @ParameterizedTest
  @FieldSource("org.midrank.coursework.templates.Typed#TEMPLATES")
  void theExtensionHoldsItWhole(Template template) throws IOException {
    String path = "templates/" + Templates.CATEGORY + "/" + template.file() + ".ots";
    try (FileSystem extension = FileSystems.newFileSystem(Profile.EXTENSION);
        FileSystem ots = FileSystems.newFileSystem(extension.getPath(path))) {
      assertThat(Files.readString(ots.getPath("meta.xml")))
          .contains("<dc:title>" + template.title() + "</dc:title>");
      String content = Files.readString(ots.getPath("content.xml"));
      int charts = 0;
      int rules = 0;
      for (TemplateSheet form : template.sheets()) {
        charts += form.model((row, column) -> Cell.empty()).charts().size();
        rules += form.rules().size();
      }
      assertThat(content.split("<draw:object ", -1)).hasSize(charts + 1);
      assertThat(content.split("<calcext:condition ", -1)).hasSize(rules + 1);
      assertThat(content).contains("<table:content-validation ");
    }
  }

  /** Calc opens an .xlsx with its array formulas asleep, and the rest must still follow. */
  @Test
  void typingIntoTheXlsxInCalcChangesEveryCellToo() throws Exception {
    for (Typed typed : COURSEWORK) {
      if (typed.toString().matches(".*(untidy|a list)")) {
        try (Spreadsheet book =
            Office.shared().open(BUILT.resolve(typed.template().file() + ".xlsx"))) {
          typed.into(book);
          assertSame(book, folder.resolve("handed in/" + typed + ".xlsx"));
        }
      }
    }
  }

  @Test
  void calcListsThemInACategoryOfTheirOwn() throws Exception {
    Office office = Office.shared();
    String root =
        office
            .service(XDocumentTemplates.class, "com.sun.star.frame.DocumentTemplates")
            .getContent()
            .getIdentifier()
            .getContentIdentifier();
    String[] listed =
        office
            .service(XSimpleFileAccess.class, "com.sun.star.ucb.SimpleFileAccess")
            .getFolderContents(root + "/" + Templates.CATEGORY.replace(" ", "%20"), true);
    assertThat(Stream.of(listed).map(url -> URI.create(url).getPath().replaceFirst(".*/", "")))
        .containsExactlyInAnyOrderElementsOf(
            Typed.TEMPLATES.stream().map(Template::title).toList());
  }

  @Test
  void theirSourceIsNotShipped() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of("target/midrank.jar"))) {
      assertThat(Files.exists(jar.getPath("org/midrank/coursework/templates"))).isFalse();
    }
  }

  private static boolean isAlsoSavedByCalc(Typed typed) {
    return typed.toString().matches(".*(200 rows|untidy|a list|other settings)");
  }

  private static Path ots(Template template) {
    return BUILT.resolve(Templates.CATEGORY).resolve(template.file() + ".ots");
  }

  private static void assertSame(Spreadsheet book, Path file) throws Exception {
    List<String> faults = new ArrayList<>();
    try (Workbook filled = Workbook.open(file)) {
      assertThat(filled.sheets()).extracting(Sheet::name).isEqualTo(book.sheetNames());
      for (Sheet sheet : filled.sheets()) {
        Area used = sheet.storedCells().usedArea().orElseThrow();
        Grid inCalc = book.sheet(sheet.name()).read(0, 0, used.rows(), used.columns());
        for (int row = 0; row < used.rows(); row++) {
          for (int column = 0; column < used.columns(); column++) {
            Cell batch = sheet.storedCells().cell(row, column);
            Cell calc = inCalc.cell(row, column);
            if (batch instanceof Cell.Failure || !agree(batch, calc)) {
              faults.add(
                  sheet + "!" + Area.address(row, column) + ": " + batch + ", in Calc " + calc);
            }
          }
        }
      }
    }
    assertThat(faults.stream().limit(5)).as(file.getFileName().toString()).isEmpty();
  }

  /** The hosts' binomial and normal functions differ in their last digits. */
  private static boolean agree(Cell batch, Cell calc) {
    if (batch instanceof Cell.Numeric a && calc instanceof Cell.Numeric b) {
      return Math.abs(a.value() - b.value()) <= 1e-9 * Math.abs(b.value());
    }
    return batch.equals(calc);
  }
}
