package org.midrank.calc.dialog;

import com.sun.star.awt.Point;
import com.sun.star.awt.Rectangle;
import com.sun.star.awt.Size;
import com.sun.star.awt.XCallback;
import com.sun.star.awt.XExtendedToolkit;
import com.sun.star.awt.XFixedText;
import com.sun.star.awt.XRequestCallback;
import com.sun.star.awt.XUnitConversion;
import com.sun.star.awt.XVclContainer;
import com.sun.star.awt.XWindow2;
import com.sun.star.frame.XController;
import com.sun.star.frame.XModel;
import com.sun.star.table.XCell;
import com.sun.star.util.MeasureUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.calc.Office;
import org.midrank.calc.Profile;
import org.midrank.calc.Spreadsheet;
import org.midrank.calc.bridge.Uno;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;

/** Calc in a window, as a user has it before them. Only setting up and looking go through UNO. */
final class Desk implements AutoCloseable {
  private static final String DIALOG = "Distribution-free Tests";

  final Screen screen;
  final Office office;
  private final Profile profile;
  private final Path opened;
  private final XExtendedToolkit windows;

  /**
   * Starts Calc, with a stand-in for the browser that notes what it is to open.
   *
   * @param toolkit {@code gtk3}, or {@code gen} for LibreOffice's own widgets
   */
  Desk(String toolkit, String language) throws Exception {
    profile = new Profile().inLanguage(language).withMidrank();
    opened = profile.userFolder().resolve("opened");
    Path browser = Files.createDirectory(profile.userFolder().resolve("bin")).resolve("xdg-open");
    Files.writeString(browser, "#!/bin/sh\necho \"$1\" >>'" + opened + "'\n");
    Files.setPosixFilePermissions(browser, PosixFilePermissions.fromString("rwx------"));
    screen = new Screen();
    office =
        Office.inWindows(
            profile,
            Map.of(
                "DISPLAY",
                screen.display(),
                "GDK_BACKEND",
                "x11",
                "SAL_USE_VCLPLUGIN",
                toolkit,
                "BROWSER",
                browser.toString(),
                "PATH",
                browser.getParent() + ":" + System.getenv("PATH")));
    windows = office.service(XExtendedToolkit.class, "com.sun.star.awt.Toolkit");
  }

  /** A new document, with a column for each text: a heading, then numbers or words. */
  Spreadsheet document(String... columns) throws Exception {
    Spreadsheet document = office.newSpreadsheet();
    Spreadsheet.Sheet sheet = document.sheet(document.sheetNames().get(0));
    for (int column = 0; column < columns.length; column++) {
      List<Cell> cells =
          Stream.of(columns[column].split(",", -1))
              .map(
                  text ->
                      text.matches("[0-9.]+") ? Cell.of(Double.parseDouble(text)) : Cell.of(text))
              .toList();
      sheet.write(0, column, Grid.of(cells.size(), 1, (row, unused) -> cells.get(row)));
    }
    screen.awaitWindow("LibreOffice Calc");
    return document;
  }

  /** Takes the last entry of the Data menu. */
  void openDialog() throws Exception {
    screen.awaitWindow("LibreOffice Calc");
    screen.openMenu("alt+d");
    screen.press("Up Return");
    awaitDialog();
  }

  void awaitDialog() throws Exception {
    screen.awaitWindow(DIALOG);
    onMainThread(() -> {});
  }

  void awaitText(String text) throws Exception {
    Screen.await(text, () -> shows(text));
  }

  /** Whether a label or the message of the dialog has that text. */
  boolean shows(String text) {
    return Uno.query(XVclContainer.class, windows.getActiveTopWindow()).stream()
        .flatMap(dialog -> Stream.of(dialog.getWindows()))
        .flatMap(control -> Uno.query(XFixedText.class, control).stream())
        .filter(label -> label.getText().replace("~", "").contains(text))
        .anyMatch(label -> Uno.as(XWindow2.class, label).isVisible());
  }

  /** Where the middle of a cell of the first screenful is. */
  Point pointOf(Spreadsheet document, int row, int column) throws Exception {
    XController view = document.as(XModel.class).getCurrentController();
    XCell cell = document.sheet(document.sheetNames().get(0)).cell(row, column);
    Point corner = Uno.get(Point.class, cell, "Position");
    Size size = Uno.get(Size.class, cell, "Size");
    Point middle =
        Uno.as(XUnitConversion.class, view.getFrame().getContainerWindow())
            .convertPointToPixel(
                new Point(corner.X + size.Width / 2, corner.Y + size.Height / 2),
                MeasureUnit.MM_100TH);
    Rectangle grid = Uno.get(Rectangle.class, view, "VisibleAreaOnScreen");
    // Calc does not count a menu bar that GTK draws.
    int menuBar = screen.activeHeight() - view.getFrame().getContainerWindow().getPosSize().Height;
    return new Point(grid.X + middle.X, grid.Y + menuBar + middle.Y);
  }

  /** Waits until the document has that many sheets and Calc is done with them; gives the last. */
  Spreadsheet.Sheet awaitSheets(Spreadsheet document, int count) throws Exception {
    Screen.await(count + " sheets", () -> document.sheetNames().size() == count);
    onMainThread(() -> {});
    return document.sheet(document.sheetNames().get(count - 1));
  }

  /** Closes it on the main thread, since GTK may hang on any other. */
  void closeDocument(Spreadsheet document) throws Exception {
    onMainThread(() -> Uno.run(document::close));
    Screen.await("the window to close", () -> screen.activeWindow().isEmpty());
  }

  static List<Cell> cellsOf(Grid grid) {
    return IntStream.range(0, grid.rows() * grid.columns())
        .mapToObj(i -> grid.cell(i / grid.columns(), i % grid.columns()))
        .toList();
  }

  /** The main thread answers a callback only once it has finished what it is doing. */
  private void onMainThread(Runnable action) throws Exception {
    CompletableFuture<Object> answered = new CompletableFuture<>();
    XCallback callback =
        nothing -> {
          action.run();
          answered.complete(nothing);
        };
    office
        .service(XRequestCallback.class, "com.sun.star.awt.AsyncCallback")
        .addCallback(callback, "");
    Screen.await("Calc to be idle", answered::isDone);
  }

  /** The addresses that the browser was given. */
  List<String> browsed() throws IOException {
    return Files.exists(opened) ? Files.readAllLines(opened) : List.of();
  }

  /** The cell beside a label of the report. */
  static XCell figure(Spreadsheet.Sheet sheet, String label) throws Exception {
    Grid cells = sheet.read(0, 0, 120, 6);
    for (int row = 0; row < cells.rows(); row++) {
      for (int column = 1;
          column < cells.columns() && cells.cell(row, 0).equals(Cell.of(label));
          column++) {
        if (!cells.cell(row, column).equals(Cell.empty())) {
          return sheet.cell(row, column);
        }
      }
    }
    throw new AssertionError("The sheet has no row " + label);
  }

  @Override
  public void close() {
    office.close();
    screen.close();
    profile.close();
  }
}
