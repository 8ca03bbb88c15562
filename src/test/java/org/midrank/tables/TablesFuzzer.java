package org.midrank.tables;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.midrank.cells.Area;
import org.midrank.cells.InputException;
import org.midrank.cells.SheetCells;

/** Search with {@code JAZZER_FUZZ=1 mvn test -Dtest=TablesFuzzer}; {@link TablesTest} replays. */
class TablesFuzzer {
  /** Whatever a sheet holds, each number of a column is read or has a remark that says why not. */
  @FuzzTest(maxDuration = "60s")
  void neverLosesANumberInSilence(byte[] text) {
    TextSheet sheet = new TextSheet(new String(text, StandardCharsets.UTF_8));
    if (text.length > 2) {
      sheet.merged.add(
          Area.sized(text[0] & 7, text[1] & 3, 1 + (text[2] & 1), 1 + (text[2] >> 1 & 1)));
    }
    if (text.length % 7 == 6) {
      sheet.declared.add(
          new SheetCells.Declared(
              Area.sized(text[3] & 3, text[4] & 1, 4, 2), true, text[5] % 2 == 0));
    }
    Tables tables = Tables.of(sheet);
    for (Table table : tables.all()) {
      table.columns().forEach(TablesFuzzer::checkColumn);
    }
    tables.below("After").forEach(TablesFuzzer::checkColumn);
    for (String range : List.of("B:B", "A2:B6", "B1:B9")) {
      InputException.attempt(
              () -> tables.select(TextSheet.range(range)).samples(),
              refusal -> List.<Selection>of())
          .forEach(part -> part.answerNotes(row -> true));
    }
  }

  private static void checkColumn(Column column) {
    Selection selection = column.select();
    selection.answerNotes(row -> true);
    selection.labelNotes();
    Source source =
        InputException.attempt(
                () -> Optional.of(LayoutsTest.checked(selection)),
                refusal -> Optional.<Source>empty())
            .orElse(null);
    Area body = column.table().body();
    for (int row = body.firstRow(); source != null && row <= body.lastRow(); row++) {
      Area cell = Area.cell(row, column.index());
      boolean read =
          source.range().contains(row, column.index()) && !source.leftOutRows().contains(row);
      if (!read && column.table().cells().content(row, column.index()) == Content.NUMBER) {
        assertThat(column.table().remarks())
            .anyMatch(r -> r.kind() == Remark.Kind.LEFT_OUT && r.touches(cell));
      }
    }
  }
}
