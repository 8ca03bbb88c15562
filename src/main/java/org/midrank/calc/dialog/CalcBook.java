package org.midrank.calc.dialog;

import com.sun.star.container.XNameAccess;
import com.sun.star.container.XNamed;
import com.sun.star.frame.XModel;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XSpreadsheetView;
import com.sun.star.sheet.XSpreadsheets;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.Date;
import com.sun.star.util.XNumberFormatsSupplier;
import com.sun.star.util.XNumberFormatter;
import com.sun.star.view.XSelectionSupplier;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.midrank.analysis.DataSheets;
import org.midrank.calc.bridge.Uno;
import org.midrank.calc.form.OpenDocument;
import org.midrank.calc.form.TypedRange;
import org.midrank.cells.Area;
import org.midrank.sheet.Recipe;

/** An open document. Each sheet is read when it is first asked for, and only then. */
final class CalcBook implements OpenDocument {

  private final XComponentContext context;
  private final XModel document;
  private final XSpreadsheetView view;
  private final XSpreadsheet home;
  private final boolean decimalComma;
  private final Map<String, CalcSheet> sheets = new HashMap<>();
  private final Optional<Recipe> recipe;
  private final DataSheets data;

  CalcBook(XComponentContext context, XModel document) {
    this.context = context;
    this.document = document;
    view = Uno.as(XSpreadsheetView.class, document.getCurrentController());
    home = view.getActiveSheet();
    XNumberFormatter formatter =
        Uno.service(context, XNumberFormatter.class, "util.NumberFormatter");
    formatter.attachNumberFormatsSupplier(Uno.as(XNumberFormatsSupplier.class, document));
    decimalComma = formatter.convertNumberToString(0, 0.5).contains(",");
    recipe = Recipe.on(cells(home()));
    data = new DataSheets(this);
  }

  /** How the sheet in view was made, if it is a result sheet. */
  Optional<Recipe> recipe() {
    return recipe;
  }

  /** The selected ranges; none where a chart or a picture is selected. */
  List<TypedRange> selection() {
    Object selected = Uno.as(XSelectionSupplier.class, view).getSelection();
    return Uno.query(XSheetCellRanges.class, selected)
        .map(ranges -> List.of(ranges.getRangeAddresses()))
        .or(
            () ->
                Uno.query(XCellRangeAddressable.class, selected)
                    .map(r -> List.of(r.getRangeAddress())))
        .orElse(List.of())
        .stream()
        .map(this::place)
        // With several sheets selected, the same ranges come once for each.
        .filter(place -> place.sheet().equals(home()))
        .sorted(
            Comparator.comparingInt((TypedRange place) -> place.range().firstColumn())
                .thenComparingInt(place -> place.range().firstRow()))
        .toList();
  }

  @Override
  public String home() {
    return Uno.as(XNamed.class, home).getName();
  }

  @Override
  public List<String> sheetNames() {
    return Stream.of(all().getElementNames())
        .filter(name -> recipe.isEmpty() || !name.equals(home()))
        .toList();
  }

  @Override
  public DataSheets data() {
    return data;
  }

  @Override
  public boolean isVisible(String sheet) {
    return Uno.get(Boolean.class, Uno.call(() -> all().getByName(sheet)), "IsVisible");
  }

  @Override
  public Area used(String sheet) {
    return cells(sheet).used();
  }

  @Override
  public Optional<TypedRange> named(String name) {
    return Stream.of(
            Uno.get(XNameAccess.class, home, "NamedRanges"),
            Uno.get(XNameAccess.class, document, "NamedRanges"),
            Uno.get(XNameAccess.class, document, "DatabaseRanges"))
        .filter(names -> names.hasByName(name))
        .map(names -> Uno.as(XCellRangeReferrer.class, Uno.call(() -> names.getByName(name))))
        .flatMap(range -> Uno.query(XCellRangeAddressable.class, range.getReferredCells()).stream())
        .map(cells -> place(cells.getRangeAddress()))
        .findFirst();
  }

  @Override
  public boolean usesDate1904() {
    return Uno.get(Date.class, document, "NullDate").Year == 1904;
  }

  @Override
  public boolean hasDecimalComma() {
    return decimalComma;
  }

  private TypedRange place(CellRangeAddress address) {
    return new TypedRange(all().getElementNames()[address.Sheet], Uno.range(address));
  }

  @Override
  public CalcSheet cells(String sheet) {
    return sheets.computeIfAbsent(
        sheet,
        name ->
            new CalcSheet(
                context,
                document,
                Uno.as(XSpreadsheet.class, Uno.call(() -> all().getByName(name)))));
  }

  private XSpreadsheets all() {
    return Uno.as(XSpreadsheetDocument.class, document).getSheets();
  }
}
